package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.Meter;
import vn.truongan.organisation.Labs;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.status.Background;
import vn.truongan.status.IssuedResults;
import vn.truongan.status.JudgedPoint;
import vn.truongan.status.Statuses;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.text.Message;

/** Judges a draft by the regulation, with what the instrument, the register and earlier surveys add to its files. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Judge {

    private record History(Set<UUID> restated, Map<UUID, Background> backgrounds) {}

    private final Session session;
    private final Surveys surveys;
    private final StoredReadings readings;
    private final Registers registers;
    private final Statuses statuses;
    private final IssuedResults results;
    private final RowSecurity rowSecurity;
    private final Labs labs;

    Judge(
            Session session,
            Surveys surveys,
            StoredReadings readings,
            Registers registers,
            Statuses statuses,
            IssuedResults results,
            RowSecurity rowSecurity,
            Labs labs) {
        this.session = session;
        this.surveys = surveys;
        this.readings = readings;
        this.registers = registers;
        this.statuses = statuses;
        this.results = results;
        this.rowSecurity = rowSecurity;
        this.labs = labs;
    }

    /** The mandate must be open, or a lab cannot read the register. */
    Judgement judge(SurveyView draft, Mandate mandate) {
        Register whole = registers.find(draft.siteId());
        Register register = whole.withTransmittersOf(draft.measuredOn());
        Visit visit = mandate.asNow(draft.visit());
        Meter meter = visit.meter();
        List<MeasuredPoint> inFile = meter.withinRange(readings.of(draft.id()));
        SurveyView replaces = surveys.underRevision(mandate).orElse(null);
        History history = history(draft, whole, replaces == null ? null : replaces.id());

        Matching matching = new Matching(
                register, inFile, session.find(Survey.class, draft.id()).decisions());
        List<MatchedPoint> points = matching.points(history.restated(), history.backgrounds());
        Evaluation evaluation = Evaluator.evaluate(
                RuleSets.QCVN_21,
                points.stream().map(MatchedPoint::toJudge).toList(),
                staysAt(matching.leftUnmeasured(), history),
                meter.uncertainty(inFile));

        Stream<Message> undecided = matching.nearMatches().stream()
                .filter(NearMatch::mustBeDecided)
                .map(match -> Message.of(
                        "survey_match_undecided",
                        match.inFile(),
                        match.registered().name()));
        List<Message> obstacles = Stream.of(
                        labs.obstacleToIssuing().stream(),
                        meter.obstacles(draft.measuredOn(), inFile).stream(),
                        undecided)
                .flatMap(Function.identity())
                .toList();
        List<JudgedPoint> original = replaces == null ? List.of() : results.of(replaces.id());
        List<Message> warnings = Stream.of(
                        Warnings.aboutDates(draft),
                        Warnings.aboutMergedNames(draft),
                        Warnings.aboutChangedWork(points),
                        Warnings.aboutEndedExceedances(original, evaluation),
                        mandate.warnings(draft, verdictsById(points, evaluation)).stream())
                .flatMap(Function.identity())
                .toList();
        return new Judgement(
                register,
                visit,
                points,
                matching.nearMatches(),
                inUse(matching.leftUnmeasured(), whole),
                evaluation,
                replaces,
                obstacles,
                warnings);
    }

    /** Of what other labs found, the lab learns only the job, minutes and zone that count in its own verdicts. */
    private History history(SurveyView draft, Register register, @Nullable UUID replaced) {
        return rowSecurity.confinedTo(
                draft.siteId(),
                () -> new History(
                        replaced == null ? Set.of() : statuses.pointsRestingOn(replaced, draft),
                        statuses.backgroundsOn(draft.measuredOn(), register, replaced)));
    }

    /** A job's minutes include its points that stand from earlier surveys. */
    private static List<Stay> staysAt(List<PointView> points, History history) {
        return points.stream()
                .flatMap(point -> Stream.ofNullable(history.backgrounds()
                        .getOrDefault(point.id(), Background.NONE)
                        .stay()))
                .toList();
    }

    private static List<PointView> inUse(List<PointView> points, Register register) {
        Set<UUID> wanted = register.inUse().points().stream().map(PointView::id).collect(Collectors.toSet());
        return points.stream().filter(point -> wanted.contains(point.id())).toList();
    }

    private static Map<UUID, Verdict> verdictsById(List<MatchedPoint> points, Evaluation evaluation) {
        Map<UUID, Verdict> verdicts = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            PointView registered = points.get(i).registered();
            if (registered != null) {
                verdicts.put(registered.id(), evaluation.points().get(i).verdict());
            }
        }
        return verdicts;
    }
}
