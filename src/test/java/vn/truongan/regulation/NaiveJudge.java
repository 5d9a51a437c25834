package vn.truongan.regulation;

import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.S;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps 1 to 9 word for word and with no thought for speed: the second opinion that the engine is held to. */
record NaiveJudge(String rules, List<MeasuredPoint> points) {

    enum View {
        KIND,
        WRITTEN,
        HARSH
    }

    private static final double TOLERANT = 1 + 1e-9;

    Verdict verdict(MeasuredPoint point) {
        if (fails(point, View.KIND)) {
            return Verdict.EXCEEDED;
        }
        return fails(point, View.HARSH) || !enoughEvidence(point) ? Verdict.INCONCLUSIVE : Verdict.COMPLIANT;
    }

    double ratio(MeasuredPoint point, View view) {
        ToDoubleFunction<Reading> share = reading -> {
            boolean plain = reading.quantity() == S || reading.quantity().name().startsWith("SAR");
            return Math.pow(value(reading, view) / limit(reading), plain ? 1 : 2);
        };
        double ratio = 0;
        for (Quantity check : EnumSet.complementOf(EnumSet.of(S))) {
            List<Reading> taken = limited(point)
                    .filter(reading -> reading.quantity() == check || (reading.quantity() == S && check.isField()))
                    .toList();
            double window = check.isField() ? fieldWindow(point) : check == Quantity.I_CONTACT ? 1 : 360;
            ratio = Math.max(
                    ratio,
                    check.isPeak()
                            ? taken.stream().mapToDouble(share).max().orElse(0)
                            : new NaiveSum(share, window).of(taken));
        }
        return ratio;
    }

    Integer allowedMinutes(MeasuredPoint point, View view) {
        double from = rules.startsWith("qcvn") ? 10 : rules.equals("qd-3733") ? 300 : NaiveLimits.NONE;
        List<Reading> counted = point.readings().stream()
                .filter(reading ->
                        reading.quantity().isField() && reading.band().toMHz() >= from)
                .filter(reading -> reading.quantity() == S || standsIn(point, reading, view))
                .toList();
        if (counted.isEmpty()) {
            return null;
        }
        ToDoubleFunction<Reading> density = reading -> {
            double value = value(reading, view);
            return reading.quantity() == S
                    ? value
                    : reading.quantity() == E ? value * value / 377 : 377 * value * value;
        };
        double inTableUnit =
                new NaiveSum(density, fieldWindow(point)).of(counted) * (rules.endsWith("printed") ? 1e-4 : 100);
        return inTableUnit <= 10 * TOLERANT
                ? 480
                : inTableUnit <= 100 * TOLERANT ? 120 : inTableUnit <= 1000 * TOLERANT ? 20 : 0;
    }

    private static boolean standsIn(MeasuredPoint point, Reading reading, View view) {
        boolean high = reading.band().toMHz() > 300;
        if (view == View.HARSH) {
            return point.zone() == Zone.FAR || high;
        }
        return point.readings().stream()
                        .noneMatch(
                                other -> other.quantity() == S && other.band().equals(reading.band()))
                && (point.zone() == Zone.FAR || (point.zone() == null && high));
    }

    private boolean fails(MeasuredPoint point, View view) {
        return ratio(point, view) > TOLERANT || (isLimited(point, view) && overstays(point, view));
    }

    private boolean isLimited(MeasuredPoint point, View view) {
        return Objects.requireNonNullElse(allowedMinutes(point, view), 480) < 480;
    }

    private boolean overstays(MeasuredPoint point, View view) {
        List<MeasuredPoint> job = points.stream()
                .filter(other -> other.equals(point)
                        || (point.job() != null && point.job().equalsIgnoreCase(other.job())))
                .filter(other -> isLimited(other, view))
                .toList();
        int minutes = job.stream()
                .mapToInt(other -> Objects.requireNonNullElse(other.minutesPerDay(), view == View.KIND ? 1 : 480))
                .sum();
        return job.stream().anyMatch(other -> minutes > allowedMinutes(other, view));
    }

    private boolean enoughEvidence(MeasuredPoint point) {
        for (Reading reading : point.readings()) {
            boolean field = reading.quantity().isField();
            Set<Quantity> beside = limited(point)
                    .filter(other -> other.band().overlaps(reading.band()))
                    .map(Reading::quantity)
                    .filter(quantity ->
                            quantity.isField() || !(field || reading.quantity().isPeak()))
                    .collect(Collectors.toSet());
            if (beside.isEmpty()
                    || (field && point.zone() == Zone.NEAR && !beside.containsAll(List.of(E, H)))
                    || (field && reading.band().toMHz() < 1 && !beside.contains(E))) {
                return false;
            }
        }
        return point.sources().stream().allMatch(source -> isCovered(point, source));
    }

    /** A gap would begin at the source's lower edge or just above some reading's upper one. */
    private boolean isCovered(MeasuredPoint point, Band source) {
        List<Band> bands = limited(point)
                .filter(reading -> reading.quantity().isField())
                .map(Reading::band)
                .toList();
        return Stream.concat(Stream.of(source.fromMHz()), bands.stream().map(band -> Math.nextUp(band.toMHz())))
                .filter(f -> f >= source.fromMHz() && f <= source.toMHz())
                .allMatch(f -> bands.stream().anyMatch(band -> band.fromMHz() <= f && f <= band.toMHz()));
    }

    private double fieldWindow(MeasuredPoint point) {
        return point.readings().stream()
                .filter(reading -> reading.quantity().isField() && NaiveSum.isTimed(reading))
                .mapToDouble(reading ->
                        NaiveLimits.fieldWindowSeconds(rules, reading.band().toMHz()))
                .min()
                .orElse(360);
    }

    private Stream<Reading> limited(MeasuredPoint point) {
        return point.readings().stream().filter(reading -> Double.isFinite(limit(reading)));
    }

    private double limit(Reading reading) {
        return NaiveLimits.strictest(rules, reading.quantity(), reading.band());
    }

    private static double value(Reading reading, View view) {
        if (view == View.KIND && reading.bound() == Bound.BELOW) {
            return 0;
        }
        return view == View.HARSH && reading.bound() == Bound.ABOVE ? Double.POSITIVE_INFINITY : reading.baseValue();
    }
}
