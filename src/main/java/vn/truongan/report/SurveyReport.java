package vn.truongan.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.RuleWording;
import vn.truongan.explanation.Wording;
import vn.truongan.instrument.Calibration;
import vn.truongan.instrument.Probe;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.province.Province;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.report.paper.QrCodes;
import vn.truongan.survey.Report;
import vn.truongan.survey.SurveySource;
import vn.truongan.survey.SurveyView;
import vn.truongan.text.Message;

/** What a survey's report says, modelled on Mẫu số 04 of Decree 44/2016. */
record SurveyReport(
        Issue issue,
        SurveyView survey,
        Verdict verdict,
        Tally tally,
        PrintedLimits limits,
        Excerpt<PointRow> points,
        List<Departure> interpretations) {

    private static final int LONGEST_LIST = 30;

    /** @param checkLink the address of the public check, with the secret code */
    record Issue(
            ReportNumber number,
            LocalDate on,
            OrganisationView lab,
            String checkLink,
            @Nullable Replaced replaces) {

        public String qrCode() {
            return QrCodes.dataUri(checkLink);
        }
    }

    record Replaced(ReportNumber number, String reason) {}

    /** An interpretation in words: what the regulation prints, and what is applied instead. */
    record Departure(String id, Message text, Message applied) {

        static Departure of(Interpretation interpretation) {
            return new Departure(
                    interpretation.name(), RuleWording.text(interpretation), RuleWording.applied(interpretation));
        }
    }

    static SurveyReport of(Issue issue, Report results) {
        List<PointResult> judged = results.results();
        PrintedLimits limits = PrintedLimits.of(RuleSets.QCVN_21, judged);
        List<Departure> interpretations = Stream.concat(
                        limits.interpretations().stream(), judged.stream().flatMap(SurveyReport::reliedOn))
                .distinct()
                .sorted()
                .map(Departure::of)
                .toList();
        return new SurveyReport(
                issue,
                results.survey(),
                requireNonNull(results.verdict()),
                Tally.of(results.lines()),
                limits,
                PointRows.of(results.lines()),
                interpretations);
    }

    public String province() {
        return Province.of(survey.facts().province()).name();
    }

    public Excerpt<Message> transmitters() {
        return Excerpt.of(
                survey.facts().transmitters().stream()
                        .map(source -> Message.of(
                                "report_transmitter", source.name(), Wording.band(source.band()), source.powerWatts()))
                        .toList(),
                LONGEST_LIST);
    }

    public Excerpt<Message> probes() {
        return Excerpt.of(
                survey.facts().instrument().probes().stream()
                        .map(SurveyReport::describe)
                        .toList(),
                LONGEST_LIST);
    }

    /** A survey cannot be issued without one. */
    public Calibration calibration() {
        return survey.facts().instrument().calibrationOn(survey.measuredOn()).orElseThrow();
    }

    /** Without the files' names, which may name the lab's other clients. */
    public List<String> hashes() {
        return survey.source().files().stream().map(SurveySource.File::sha256).toList();
    }

    /** The worst first. */
    public List<PointRow> pointsToActOn() {
        return points.items().stream()
                .filter(PointRow::needsAttention)
                .sorted(Comparator.comparing(row -> row.result().verdict(), Comparator.reverseOrder()))
                .toList();
    }

    public List<SharedNote> notes() {
        return SharedNote.of(points.items());
    }

    public Message conclusion() {
        return switch (verdict) {
            case COMPLIANT -> Message.of("report_conclusion_compliant");
            case INCONCLUSIVE -> Message.of("report_conclusion_inconclusive");
            case EXCEEDED -> Message.of("report_conclusion_exceeded");
        };
    }

    private static Message describe(Probe probe) {
        List<Message> quantities = probe.quantities().stream().map(Symbols::of).toList();
        Message described = Message.of("report_probe", probe.name(), quantities, Wording.band(probe.band()));
        Double uncertainty = probe.uncertaintyDb();
        return uncertainty == null ? described : Message.of("report_probe_uncertainty", described, uncertainty);
    }

    private static Stream<Interpretation> reliedOn(PointResult result) {
        return Stream.concat(
                result.checks().stream().flatMap(check -> check.interpretations().stream()),
                Stream.ofNullable(result.dailyTime()).flatMap(daily -> daily.interpretations().stream()));
    }
}
