package vn.truongan.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.explanation.Explanation;
import vn.truongan.instrument.Calibration;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Exposure;
import vn.truongan.status.JudgedPoint;
import vn.truongan.text.Message;

/**
 * A survey with its results: frozen ones once it is issued, a preview before.
 *
 * @param verdict null for a draft whose mandate has closed, which can no longer be judged against the register
 * @param instrument as the survey froze it; for a draft, as it is now; null for an employer's entry
 * @param papers the outside lab's report that such an entry was confirmed with
 * @param preview null unless it is a draft
 */
public record Report(
        SurveyView survey,
        @Nullable Verdict verdict,
        @Nullable InstrumentView instrument,
        List<AttachmentView> papers,
        List<Line> lines,
        @Nullable Preview preview) {

    /**
     * One point.
     *
     * @param number its place in the survey, from 1
     * @param isNew whether issuing will add it to the register
     */
    public record Line(int number, JudgedPoint point, boolean isNew, List<Message> differences) {

        public PointResult result() {
            return point.result();
        }

        public Explanation explanation() {
            return Explanation.of(result());
        }
    }

    /**
     * What to check before issuing.
     *
     * @param replaces the survey that issuing will supersede, if any
     * @param obstacles why the draft cannot be issued; empty if it can
     * @param warnings what a person must confirm to issue it
     */
    public record Preview(
            String digest,
            List<String> leftUnmeasured,
            List<NearMatch> nearMatches,
            List<Message> overRange,
            @Nullable SurveyView replaces,
            List<Message> obstacles,
            List<Message> warnings) {

        static Preview blockedBy(Message obstacle) {
            return new Preview("", List.of(), List.of(), List.of(), null, List.of(obstacle), List.of());
        }
    }

    public List<Line> worstFirst() {
        return worstFirst(lines);
    }

    static List<Line> worstFirst(List<Line> lines) {
        return lines.stream()
                .sorted(Comparator.comparing(line -> Exposure.of(line.result().verdict())))
                .toList();
    }

    public List<PointResult> results() {
        return lines.stream().map(Line::result).toList();
    }

    public Optional<Calibration> calibration() {
        return instrument == null ? Optional.empty() : instrument.calibrationOn(survey.measuredOn());
    }

    public long newPoints() {
        return lines.stream().filter(Line::isNew).count();
    }

    public boolean hasDifferences() {
        return lines.stream().anyMatch(line -> !line.differences().isEmpty());
    }

    /** The result in a sentence. */
    public Message tally() {
        List<Message> parts = Stream.of(Verdict.EXCEEDED, Verdict.INCONCLUSIVE, Verdict.COMPLIANT)
                .filter(wanted -> count(wanted) > 0)
                .map(wanted -> Message.of("survey_tally_" + wanted.name(), count(wanted)))
                .toList();
        return Message.of("survey_tally", lines.size(), parts);
    }

    private long count(Verdict wanted) {
        return lines.stream().filter(line -> line.result().verdict() == wanted).count();
    }
}
