package vn.truongan.report;

import java.util.List;
import vn.truongan.regulation.Verdict;
import vn.truongan.survey.Report;

/** How many points got each verdict. Kept as JSON. */
public record Tally(int compliant, int exceeded, int inconclusive) {

    static final Tally NONE = new Tally(0, 0, 0);

    static Tally of(List<Report.Line> lines) {
        return new Tally(
                count(lines, Verdict.COMPLIANT), count(lines, Verdict.EXCEEDED), count(lines, Verdict.INCONCLUSIVE));
    }

    public int total() {
        return compliant + exceeded + inconclusive;
    }

    Tally plus(Tally other) {
        return new Tally(compliant + other.compliant, exceeded + other.exceeded, inconclusive + other.inconclusive);
    }

    private static int count(List<Report.Line> lines, Verdict verdict) {
        return (int) lines.stream()
                .filter(line -> line.result().verdict() == verdict)
                .count();
    }
}
