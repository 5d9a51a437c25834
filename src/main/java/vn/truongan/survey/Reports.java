package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.attachment.Attachments;
import vn.truongan.explanation.Wording;
import vn.truongan.instrument.Meter;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.site.PointView;
import vn.truongan.status.IssuedResults;
import vn.truongan.status.JudgedPoint;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Reads a survey's results and readings. */
@ApplicationScoped
@Transactional
public class Reports {

    /** One reading, with what the file said of its point. */
    public record Row(MeasuredPoint point, Reading reading) {

        public Message frequency() {
            return Wording.band(reading.band());
        }

        public @Nullable Message position() {
            String written = reading.position();
            return written == null ? null : Wording.position(written);
        }

        public Message value() {
            return Wording.value(reading);
        }
    }

    /** A survey's results, the worst first, and its first readings. */
    public record Extract(SurveyView survey, List<Report.Line> lines, Slice<Row> readings) {}

    private final Surveys surveys;
    private final Judge judge;
    private final IssuedResults results;
    private final StoredReadings readings;
    private final Mandates mandates;
    private final Attachments attachments;

    Reports(
            Surveys surveys,
            Judge judge,
            IssuedResults results,
            StoredReadings readings,
            Mandates mandates,
            Attachments attachments) {
        this.surveys = surveys;
        this.judge = judge;
        this.results = results;
        this.readings = readings;
        this.mandates = mandates;
        this.attachments = attachments;
    }

    public Report of(UUID surveyId) {
        SurveyView survey = surveys.findAndHoldStill(surveyId);
        if (survey.isDraft()) {
            return preview(survey, mandates.behind(survey));
        }
        List<Report.Line> lines = linesOf(results.of(surveyId));
        return new Report(survey, survey.verdict(), survey.facts().labsInstrument(), papersOf(survey), lines, null);
    }

    /** Of surveys that are no drafts, in two statements however many they are. */
    public List<Extract> extractsOf(List<SurveyView> issued, int mostReadings) {
        List<UUID> ids = issued.stream().map(SurveyView::id).toList();
        Map<UUID, List<JudgedPoint>> points = results.ofAll(ids);
        Map<UUID, List<MeasuredPoint>> first = readings.firstOfAll(ids, mostReadings);
        return issued.stream()
                .map(survey -> new Extract(
                        survey,
                        Report.worstFirst(linesOf(points.getOrDefault(survey.id(), List.of()))),
                        rowsOf(survey, first.getOrDefault(survey.id(), List.of()), Paging.first(mostReadings))))
                .toList();
    }

    /** The report of a lab that is not on the portal; nothing for any other survey, or for a draft. */
    public List<AttachmentView> papersOf(SurveyView survey) {
        return survey.isOutside() ? attachments.of(survey, survey.id()) : List.of();
    }

    /** What the engine was given, in the order of the report's lines. */
    public List<MeasuredPoint> inputOf(Report report) {
        List<MeasuredPoint> inFile = Meter.orUnknown(report.instrument())
                .withinRange(readings.of(report.survey().id()));
        return IntStream.range(0, report.lines().size())
                .mapToObj(i -> report.lines().get(i).point().with(inFile.get(i).readings()))
                .toList();
    }

    /** The same for one line, whose readings alone are loaded. */
    public MeasuredPoint inputOf(Report report, Report.Line line) {
        MeasuredPoint inFile = readings.ofPoint(report.survey().id(), line.number() - 1);
        return line.point()
                .with(Meter.orUnknown(report.instrument())
                        .withinRange(List.of(inFile))
                        .get(0)
                        .readings());
    }

    public Slice<Row> readingsOf(SurveyView survey, Paging paging) {
        return rowsOf(survey, readings.of(survey.id(), paging), paging);
    }

    /** For reading all pages in turn, of which none may come from a draft that has changed or gone since. */
    public Slice<Row> unchangedReadingsOf(SurveyView survey, Paging paging) {
        Slice<Row> rows = readingsOf(survey, paging);
        if (surveys.find(survey.id()).source().readings() != survey.source().readings()) {
            throw Refusal.conflict(Message.of("survey_changed_meanwhile"));
        }
        return rows;
    }

    private static List<Report.Line> linesOf(List<JudgedPoint> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Report.Line(i + 1, points.get(i), false, List.of()))
                .toList();
    }

    private static Slice<Row> rowsOf(SurveyView survey, List<MeasuredPoint> points, Paging paging) {
        List<Row> rows = points.stream()
                .flatMap(point -> point.readings().stream().map(reading -> new Row(point, reading)))
                .toList();
        return new Slice<>(rows, survey.source().readings(), paging);
    }

    private Report preview(SurveyView draft, Mandate mandate) {
        Optional<Message> closed = mandate.whyClosed();
        if (closed.isPresent()) {
            return new Report(
                    draft,
                    null,
                    draft.facts().labsInstrument(),
                    List.of(),
                    List.of(),
                    Report.Preview.blockedBy(closed.get()));
        }
        Judgement judgement = judge.judge(draft, mandate);
        List<Report.Line> lines = new ArrayList<>();
        for (int i = 0; i < judgement.points().size(); i++) {
            MatchedPoint point = judgement.points().get(i);
            lines.add(new Report.Line(i + 1, judgement.judged(i), point.registered() == null, point.differences()));
        }
        Report.Preview preview = new Report.Preview(
                judgement.digest(),
                judgement.leftUnmeasured().stream().map(PointView::name).toList(),
                judgement.nearMatches(),
                judgement.overRange(),
                judgement.replaces(),
                judgement.obstacles(),
                judgement.warnings());
        return new Report(
                draft, judgement.evaluation().verdict(), judgement.visit().instrument(), List.of(), lines, preview);
    }
}
