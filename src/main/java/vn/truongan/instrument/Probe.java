package vn.truongan.instrument;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Quantity;
import vn.truongan.text.Message;

/**
 * What a meter senses with.
 *
 * @param floor the least it can show, if stated
 * @param top the most it can show, if stated
 */
public record Probe(
        UUID id,
        String name,
        List<Quantity> quantities,
        Band band,
        @Nullable Amount floor,
        @Nullable Amount top,
        @Nullable Double uncertaintyDb) {

    public Probe {
        quantities = List.copyOf(quantities);
    }

    public Message frequencies() {
        return Wording.band(band);
    }

    boolean covers(Channel channel) {
        return quantities.contains(channel.quantity()) && channel.band().coveredBy(List.of(band));
    }

    /** In the quantity's base unit; infinite where no top is stated. */
    double topOf(Quantity quantity) {
        return top == null ? Double.POSITIVE_INFINITY : top.as(quantity).orElseThrow();
    }

    Optional<Floor> floorOf(Quantity quantity) {
        return Optional.ofNullable(floor)
                .map(stated -> stated.unit().fits(quantity)
                        ? new Floor(stated.value(), stated.unit(), band)
                        : new Floor(roundedUp(stated.as(quantity).orElseThrow()), quantity.baseUnit(), band));
    }

    /** A report prints the floor, and rounding it down would claim more than the probe can tell. */
    private static double roundedUp(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
    }
}
