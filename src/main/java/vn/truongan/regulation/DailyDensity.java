package vn.truongan.regulation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Step 7: a point's power density and the minutes that it allows, as written, kindly and harshly. */
final class DailyDensity {

    private final DailyTable table;
    private final DailyChannels channels;
    private final @Nullable Window worstWindow;
    private final @Nullable Allowance asWritten;
    private final @Nullable Allowance kind;
    private final @Nullable Allowance harsh;
    private final boolean overRange;

    DailyDensity(DailyTable table, @Nullable Zone zone, List<MeasuredChannel> measured) {
        this.table = table;
        channels = DailyChannels.of(table, zone, measured);
        if (channels.asWritten().isEmpty()) {
            worstWindow = null;
            asWritten = null;
            kind = null;
        } else {
            Sum sum = Sum.ofDensities(channels.asWritten());
            Sum.Total total = sum.total(Outlook.AS_WRITTEN);
            worstWindow = total.window();
            asWritten = table.allowance(total.value());
            kind = table.allowance(sum.least(total));
        }
        overRange = channels.harsh().stream().anyMatch(channel -> channel.has(Bound.ABOVE));
        if (overRange) {
            harsh = null;
        } else {
            harsh = channels.harsh().equals(channels.asWritten()) ? asWritten : allowance(table, channels.harsh());
        }
    }

    Stay stay(MeasuredPoint point) {
        Integer harshMinutes = overRange ? Integer.valueOf(0) : minutes(harsh);
        return new Stay(point.name(), point.job(), point.minutesPerDay(), minutes(kind), harshMinutes);
    }

    Optional<Allowance> asWritten() {
        return Optional.ofNullable(asWritten);
    }

    /** Empty where not even the harsh judgement has anything to count. */
    Optional<DailyTime> result(RuleSet rules, StayVerdict stay) {
        if (channels.harsh().isEmpty()) {
            return Optional.empty();
        }
        Sum sum = Sum.ofDensities(channels.harsh());
        Set<MeasuredChannel> harshOnly = new HashSet<>(channels.uncounted(channels.harsh()));
        List<DailyTime.Line> lines = sum.channels().stream()
                .map(channel -> new DailyTime.Line(
                        channel.level(), sum.alone(channel, Outlook.AS_WRITTEN), harshOnly.contains(channel)))
                .toList();
        List<Interpretation> used = rules.restingOn(interpretations(sum, stay));
        return Optional.of(new DailyTime(stay, table.citation(), asWritten, kind, harsh, lines, worstWindow, used));
    }

    Stream<MeasuredChannel> contributors() {
        return channels.asWritten().stream()
                .filter(channel -> channel.trace(Outlook.KIND).alone() > 0);
    }

    /** The channels whose readings with this bound leave the allowance undecided. */
    Stream<MeasuredChannel> inDoubt(Bound bound) {
        Stream<MeasuredChannel> suspects = bound == Bound.ABOVE
                ? channels.harsh().stream()
                : Stream.concat(
                        channels.asWritten().stream().filter(channel -> allowsLess(asWritten, kind)),
                        limitingEquivalents());
        return suspects.filter(channel -> channel.has(bound));
    }

    /** The equivalents that only the harsh judgement counts, if they shorten the stay. */
    Stream<MeasuredChannel> limitingEquivalents() {
        return allowsLess(harsh, asWritten) ? channels.uncounted(channels.harsh()).stream() : Stream.empty();
    }

    /** A note if counting every equivalent would allow less than the minutes shown. */
    Stream<Note> equivalentNote() {
        List<MeasuredChannel> uncounted = channels.uncounted(channels.all());
        if (uncounted.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(allowance(table, channels.all()))
                .filter(withAll -> allowsLess(withAll, asWritten))
                .map(withAll -> new Note(
                        Note.Kind.EQUIVALENT_WOULD_LIMIT_STAY,
                        MeasuredChannel.channelsOf(uncounted.stream()),
                        withAll.density(),
                        withAll.stepAbove(),
                        withAll.minutes()));
    }

    private Set<Interpretation> interpretations(Sum sum, StayVerdict stay) {
        Set<Interpretation> used = sum.interpretations();
        used.add(Interpretation.I2);
        if (stay.limitedPoints() == 0 && stay.jobMinutes() > DailyTable.FULL_DAY_MINUTES) {
            used.add(Interpretation.I7);
        }
        if (stay.limitedPoints() > 1) {
            used.add(Interpretation.I8);
        }
        if (harsh == null || harsh.minutes() == 0 || !sum.channels().stream().allMatch(DailyChannels::isDensity)) {
            used.add(Interpretation.I9);
        }
        return used;
    }

    private static Allowance allowance(DailyTable table, List<MeasuredChannel> counted) {
        return table.allowance(
                Sum.ofDensities(counted).total(Outlook.AS_WRITTEN).value());
    }

    private static boolean allowsLess(@Nullable Allowance one, @Nullable Allowance other) {
        return one != null && one.minutes() < (other == null ? DailyTable.FULL_DAY_MINUTES : other.minutes());
    }

    private static @Nullable Integer minutes(@Nullable Allowance allowance) {
        return allowance == null ? null : allowance.minutes();
    }
}
