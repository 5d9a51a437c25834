package vn.truongan.calculator;

import java.time.OffsetDateTime;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Zone;

/** Describes the JSON body for OpenAPI. The body itself is read as a tree, so that every fault can be named at once. */
@Schema(name = "EvaluationRequest")
record EvaluationRequest(
        @Schema(description = "An id from /rules", defaultValue = "qcvn-21") @Nullable
        String ruleSet,

        @Schema(required = true, minItems = 1) List<Item> readings) {

    @Schema(
            name = "EvaluationReading",
            description = "minutesPerDay, zone and job describe the point and may stand on any of its readings")
    record Item(
            @Schema(required = true, examples = "P1") String point,
            @Schema(required = true) Quantity quantity,

            @Schema(required = true, minimum = "0.003", maximum = "300000", examples = "3")
            double frequencyMHz,

            @Schema(description = "The upper end of a band", maximum = "300000", examples = "30") @Nullable
            Double frequencyToMHz,

            @Schema(required = true, minimum = "0", examples = "48.6")
            double value,

            @Schema(
                    required = true,
                    description =
                            "V/m, mV/m, kV/m, A/m, mA/m, µT, mT, mG, G, W/m2, mW/m2, mW/cm2, µW/cm2, mA, A or W/kg",
                    examples = "µW/cm2")
            String unit,

            @Schema(description = "BELOW for a value under the meter's floor, ABOVE for one over its range") @Nullable
            Bound bound,

            @Schema(description = "A height, or a spot of the 30 cm square", examples = "1.5 m") @Nullable
            String position,

            @Schema(description = "Makes a reading with no position a sample of a log") @Nullable
            OffsetDateTime time,

            @Schema(minimum = "1", maximum = "1440", examples = "180") @Nullable
            Integer minutesPerDay,

            @Nullable Zone zone,

            @Schema(description = "The group of workers whose limited stays add up") @Nullable
            String job) {}
}
