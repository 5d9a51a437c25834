package vn.truongan.regulation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what is worth knowing about a point but changes no verdict. */
record Notes(
        RuleSet rules,
        MeasuredPoint point,
        List<MeasuredChannel> channels,
        List<JudgedCheck> checks,
        Optional<DailyDensity> daily) {

    /** The annex asks for 0.5, 1 and 1.5 m. */
    private static final int HEIGHTS = 3;

    List<Note> all(Uncertainty uncertainty) {
        return Stream.of(
                        channels.stream().flatMap(channel -> disagreement(channel).stream()),
                        Note.at(
                                Note.Kind.OVER_THE_LIMIT_BY_ITSELF,
                                checks.stream().flatMap(Notes::overByThemselves)),
                        withinUncertainty(uncertainty),
                        daily.stream().flatMap(DailyDensity::equivalentNote),
                        longShift(),
                        magneticNotMeasured(),
                        Note.at(Note.Kind.FEWER_THAN_THREE_HEIGHTS, limited().filter(Notes::hasFewHeights)),
                        Note.at(Note.Kind.SHORT_LOG, limited().filter(Notes::hasShortLog)),
                        Note.at(
                                Note.Kind.OVERLAPPING_BANDS_ADDED,
                                checks.stream().flatMap(Notes::overlapping)),
                        Note.at(Note.Kind.NO_LIMIT, channels.stream().filter(channel -> !channel.hasLimit())))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<MeasuredChannel> limited() {
        return channels.stream().filter(MeasuredChannel::hasLimit);
    }

    private Optional<Note> disagreement(MeasuredChannel channel) {
        if (channel.quantity() != Quantity.S || channel.hasLimit()) {
            return Optional.empty();
        }
        double equivalent = PlaneWave.field(Quantity.E, channel.highestValue());
        return rules.limit(Quantity.E, channel.band())
                .filter(limit -> Limit.exceeds(equivalent, limit.value()))
                .map(limit -> new Note(
                        Note.Kind.READINGS_DISAGREE, List.of(channel.channel()), equivalent, limit.value(), null));
    }

    private Stream<Note> withinUncertainty(Uncertainty uncertainty) {
        boolean nearLimit = checks.stream()
                .anyMatch(judged -> uncertainty.spans(judged.check().ratio(), 1));
        boolean nearStep = daily.flatMap(DailyDensity::asWritten)
                .filter(allowance -> isNearItsStep(allowance, uncertainty))
                .isPresent();
        return nearLimit || nearStep
                ? Stream.of(new Note(Note.Kind.WITHIN_UNCERTAINTY, List.of(), uncertainty.decibels(), null, null))
                : Stream.empty();
    }

    private static boolean isNearItsStep(Allowance allowance, Uncertainty uncertainty) {
        return Stream.concat(Stream.of(allowance.stepAbove()), Stream.ofNullable(allowance.stepUpTo()))
                .anyMatch(edge -> edge > 0 && uncertainty.spans(allowance.density(), edge));
    }

    private Stream<Note> longShift() {
        Integer minutes = point.minutesPerDay();
        boolean fullDay = daily.flatMap(DailyDensity::asWritten)
                .filter(allowance -> allowance.minutes() == DailyTable.FULL_DAY_MINUTES)
                .isPresent();
        return fullDay && minutes != null && minutes > DailyTable.FULL_DAY_MINUTES
                ? Stream.of(new Note(Note.Kind.LONG_SHIFT, List.of(), null, null, minutes))
                : Stream.empty();
    }

    /** In the near field a missing H is a gap instead. */
    private Stream<Note> magneticNotMeasured() {
        Spectrum magnetic = MeasuredChannel.spectrumOf(channels, quantity -> quantity == Quantity.H);
        return Note.at(
                Note.Kind.H_NOT_MEASURED,
                limited()
                        .filter(channel ->
                                point.zone() != Zone.NEAR && channel.quantity().isField())
                        .filter(channel -> channel.band().fromMHz() <= DailyChannels.POWER_DENSITY_METERS_ABOVE_MHZ)
                        .filter(channel -> !magnetic.overlaps(channel.band())));
    }

    private static Stream<MeasuredChannel> overByThemselves(JudgedCheck judged) {
        return judged.check().verdict() == Verdict.EXCEEDED ? Stream.empty() : judged.failedChannels();
    }

    private static boolean hasFewHeights(MeasuredChannel channel) {
        Spot spot = channel.trace(Outlook.AS_WRITTEN).spot();
        return channel.quantity().isField() && spot != null && spot.positions() < HEIGHTS;
    }

    private static boolean hasShortLog(MeasuredChannel channel) {
        return channel.trace(Outlook.AS_WRITTEN).shortRun();
    }

    /** In order of frequency, a band overlaps an earlier one exactly if it overlaps the one that reaches highest. */
    private static Stream<MeasuredChannel> overlapping(JudgedCheck judged) {
        List<MeasuredChannel> added = judged.sum().channels();
        Set<Band> overlapping = new HashSet<>();
        Band highest = added.get(0).band();
        for (MeasuredChannel channel : added) {
            Band band = channel.band();
            if (!band.equals(highest) && mayShareASource(highest, band)) {
                Collections.addAll(overlapping, highest, band);
            }
            highest = band.toMHz() > highest.toMHz() ? band : highest;
        }
        return added.stream().filter(channel -> overlapping.contains(channel.band()));
    }

    /** Two ranges that merely meet, such as those of two probes, count nothing twice. */
    private static boolean mayShareASource(Band lower, Band upper) {
        boolean merelyMeet = lower.toMHz() == upper.fromMHz() && !lower.singleFrequency() && !upper.singleFrequency();
        return lower.overlaps(upper) && !merelyMeet;
    }
}
