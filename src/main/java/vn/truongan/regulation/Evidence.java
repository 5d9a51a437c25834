package vn.truongan.regulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Step 8: whether enough was measured for a pass. */
final class Evidence {

    /** TCVN 3718-1, clause 5.7: below this frequency only E can show compliance. */
    private static final double E_NEEDED_BELOW_MHZ = 1;

    private Evidence() {}

    static List<Gap> gaps(MeasuredPoint point, List<MeasuredChannel> channels) {
        Spectrum any = MeasuredChannel.spectrumOf(channels, quantity -> true);
        Spectrum fields = MeasuredChannel.spectrumOf(channels, Quantity::isField);
        Spectrum electric = MeasuredChannel.spectrumOf(channels, quantity -> quantity == Quantity.E);
        Spectrum magnetic = MeasuredChannel.spectrumOf(channels, quantity -> quantity == Quantity.H);

        Predicate<MeasuredChannel> field = channel -> channel.quantity().isField();
        Predicate<MeasuredChannel> fieldOrPeak =
                field.or(channel -> channel.quantity().isPeak());
        Predicate<MeasuredChannel> near = field.and(channel -> point.zone() == Zone.NEAR);
        Predicate<MeasuredChannel> low = field.and(channel -> channel.band().toMHz() < E_NEEDED_BELOW_MHZ);

        return Stream.of(
                        Stream.of(Gap.of(Gap.Kind.NO_READINGS)).filter(gap -> channels.isEmpty()),
                        uncovered(point.sources(), fields),
                        missing(Gap.Kind.FIELD_NOT_MEASURED, channels, fieldOrPeak, fields),
                        missing(Gap.Kind.NOTHING_WITH_A_LIMIT, channels, fieldOrPeak.negate(), any),
                        missing(Gap.Kind.NEAR_FIELD_NEEDS_E, channels, near, electric),
                        missing(Gap.Kind.NEAR_FIELD_NEEDS_H, channels, near, magnetic),
                        missing(Gap.Kind.LOW_FREQUENCY_NEEDS_E, channels, low.and(near.negate()), electric))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Gap> missing(
            Gap.Kind kind, List<MeasuredChannel> channels, Predicate<MeasuredChannel> needs, Spectrum measured) {
        return Gap.at(kind, channels.stream().filter(needs).filter(channel -> !measured.overlaps(channel.band())));
    }

    private static Stream<Gap> uncovered(List<Band> sources, Spectrum fields) {
        List<Band> missed = sources.stream()
                .filter(source -> !fields.covers(source))
                .distinct()
                .sorted()
                .toList();
        return missed.isEmpty() ? Stream.empty() : Stream.of(new Gap(Gap.Kind.SOURCE_NOT_COVERED, List.of(), missed));
    }
}
