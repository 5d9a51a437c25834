package vn.truongan.regulation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A check's result beside the sum that it came from. */
record JudgedCheck(Check check, Sum sum) {

    static List<JudgedCheck> allOf(RuleSet rules, List<MeasuredChannel> channels) {
        return Stream.of(CheckKind.values())
                .flatMap(kind -> sums(kind, channels).map(sum -> judge(rules, kind, sum)))
                .toList();
    }

    /** Step 4: no sum with nothing to hold to a limit, one for each peak channel, and otherwise one. */
    static Stream<Sum> sums(CheckKind kind, List<MeasuredChannel> channels) {
        List<MeasuredChannel> taken = channels.stream()
                .filter(channel -> channel.hasLimit() && kind.takes(channel.quantity()))
                .toList();
        if (kind.quantity().isPeak()) {
            return taken.stream().map(peak -> Sum.ofShares(List.of(peak)));
        }
        return taken.isEmpty() ? Stream.empty() : Stream.of(Sum.ofShares(taken));
    }

    /** Those that add to a failing sum, and any that fails by itself. */
    Stream<MeasuredChannel> failedChannels() {
        return sum.channels().stream().filter(channel -> {
            double share = sum.alone(channel, Outlook.KIND);
            return check.verdict() == Verdict.EXCEEDED ? share > 0 : Limit.exceeds(share, 1);
        });
    }

    /** The channels whose readings with this bound leave the check undecided. */
    Stream<MeasuredChannel> inDoubt(Bound bound) {
        boolean matters =
                check.verdict() == Verdict.INCONCLUSIVE && (bound == Bound.ABOVE || Limit.exceeds(check.ratio(), 1));
        return sum.channels().stream().filter(channel -> matters && channel.has(bound));
    }

    private static JudgedCheck judge(RuleSet rules, CheckKind kind, Sum sum) {
        Sum.Total total = sum.total(Outlook.AS_WRITTEN);
        double least = sum.least(total);
        List<Check.Line> lines = sum.channels().stream()
                .map(channel ->
                        new Check.Line(channel.level(), channel.limit(), sum.alone(channel, Outlook.AS_WRITTEN)))
                .toList();
        Set<Interpretation> used = sum.interpretations();
        lines.forEach(line -> used.addAll(line.limit().interpretations()));
        Verdict verdict = verdict(least, sum.has(Bound.ABOVE) ? Double.POSITIVE_INFINITY : total.value());
        return new JudgedCheck(
                new Check(kind, verdict, total.value(), least, lines, total.window(), rules.restingOn(used)), sum);
    }

    private static Verdict verdict(double kindRatio, double harshRatio) {
        if (Limit.exceeds(kindRatio, 1)) {
            return Verdict.EXCEEDED;
        }
        return Limit.exceeds(harshRatio, 1) ? Verdict.INCONCLUSIVE : Verdict.COMPLIANT;
    }
}
