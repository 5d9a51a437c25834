package vn.truongan.survey;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Explanation;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Exposure;
import vn.truongan.status.JudgedPoint;
import vn.truongan.text.Message;

/**
 * A survey with its results: frozen ones once it is issued, a preview before.
 *
 * @param verdict null for a draft whose order has closed, which can no longer be judged against the register
 * @param preview null unless it is a draft
 */
public record Report(
        SurveyView survey,
        @Nullable Verdict verdict,
        List<Line> lines,
        @Nullable Preview preview) {

    /** One point. A new one is added to the register on issue. */
    public record Line(JudgedPoint point, boolean isNew, List<Message> differences) {

        public PointResult result() {
            return point.result();
        }

        public Explanation explanation() {
            return Explanation.of(result());
        }
    }

    /** What to check before issuing. The obstacle is why the draft cannot be issued, if it cannot. */
    public record Preview(
            String digest,
            List<String> leftUnmeasured,
            @Nullable Message obstacle) {}

    public List<Line> worstFirst() {
        return lines.stream()
                .sorted(Comparator.comparing(line -> Exposure.of(line.result().verdict())))
                .toList();
    }

    public long newPoints() {
        return lines.stream().filter(Line::isNew).count();
    }

    public boolean hasDifferences() {
        return lines.stream().anyMatch(line -> !line.differences().isEmpty());
    }

    /** The result in a sentence. */
    public Message tally() {
        return Message.of(
                "survey_tally",
                lines.size(),
                count(Verdict.EXCEEDED),
                count(Verdict.INCONCLUSIVE),
                count(Verdict.COMPLIANT));
    }

    private long count(Verdict wanted) {
        return lines.stream().filter(line -> line.result().verdict() == wanted).count();
    }
}
