package vn.truongan.site;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

/** What an employer says of a transmitter. */
public record TransmitterDetails(
        String name,
        TransmitterKind kind,
        Band band,
        double powerWatts,
        @Nullable LocalDate inServiceOn) {

    /** Above the peak of any radar. */
    private static final double MAX_WATTS = 1e9;

    private static final Band STAND_IN = Band.at(Band.MIN_MHZ);

    private static final LocalDate EARLIEST = LocalDate.of(1940, 1, 1);

    public static TransmitterDetails read(Fields fields, LocalDate today) {
        String name = fields.text("name", 200);
        TransmitterKind kind =
                fields.has("kind") ? fields.constant("kind", TransmitterKind.ALL) : TransmitterKind.OTHER;
        return new TransmitterDetails(
                name,
                kind,
                band(fields, kind),
                fields.positiveNumber("powerW", MAX_WATTS),
                fields.has("inServiceOn") ? fields.date("inServiceOn", EARLIEST, today) : null);
    }

    Setting.Emission emission() {
        return new Setting.Emission(band, powerWatts);
    }

    /** A person writes a band in one box, with any unit; a program gives its ends as numbers. */
    private static Band band(Fields fields, TransmitterKind kind) {
        if (fields.isTyped()) {
            return kind.soleFrequency()
                    .filter(typical -> !fields.has("frequency"))
                    .orElseGet(() -> frequency(fields, "frequency"));
        }
        Band from = frequency(fields, "frequencyMHz");
        Band to = fields.has("frequencyToMHz") ? frequency(fields, "frequencyToMHz") : from;
        if (to.toMHz() < from.fromMHz()) {
            fields.reject("frequencyToMHz", Message.of("transmitter_reversed_band"));
            return from;
        }
        return new Band(from.fromMHz(), to.toMHz());
    }

    private static Band frequency(Fields fields, String name) {
        return fields.read(name, STAND_IN, text -> Frequencies.parse(text, fields.language()));
    }
}
