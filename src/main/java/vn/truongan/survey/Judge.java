package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.OrderView;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Stay;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.status.Statuses;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.text.Message;

/** Judges a draft by the regulation, with what the instrument, the register and earlier surveys add to its files. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Judge {

    private final Session session;
    private final Surveys surveys;
    private final StoredReadings readings;
    private final Instruments instruments;
    private final Registers registers;
    private final Statuses statuses;
    private final RowSecurity rowSecurity;

    Judge(
            Session session,
            Surveys surveys,
            StoredReadings readings,
            Instruments instruments,
            Registers registers,
            Statuses statuses,
            RowSecurity rowSecurity) {
        this.session = session;
        this.surveys = surveys;
        this.readings = readings;
        this.instruments = instruments;
        this.registers = registers;
        this.statuses = statuses;
        this.rowSecurity = rowSecurity;
    }

    /** The order must be open, or the lab cannot read the register. */
    Judgement judge(SurveyView draft, OrderView order) {
        Register register = registers.find(draft.siteId());
        InstrumentView instrument = instruments.find(draft.facts().instrument().id());
        List<MeasuredPoint> inFile = instrument.withinRange(readings.of(draft.id()));
        SurveyView replaces = surveys.standingFor(order).orElse(null);
        Set<UUID> restated = replaces == null
                ? Set.of()
                : rowSecurity.confinedTo(draft.siteId(), () -> statuses.pointsRestingOn(replaces.id(), draft));

        Matching matching = new Matching(
                register, inFile, session.find(Survey.class, draft.id()).decisions(), restated);
        List<MatchedPoint> matched = matching.points();
        List<MeasuredPoint> points = matched.stream().map(MatchedPoint::toJudge).toList();
        boolean hasJobs = points.stream().anyMatch(point -> point.job() != null);
        List<Stay> otherStays = hasJobs ? otherStays(draft, register, replaces, matched) : List.of();
        Evaluation evaluation =
                Evaluator.evaluate(RuleSets.QCVN_21, points, otherStays, instrument.uncertainty(inFile));

        List<Message> obstacles = new ArrayList<>(instrument.obstacles(draft.measuredOn(), inFile));
        matching.nearMatches().stream()
                .filter(NearMatch::mustBeDecided)
                .forEach(match -> obstacles.add(Message.of(
                        "survey_match_undecided",
                        match.inFile(),
                        match.registered().name())));
        return new Judgement(
                register,
                instrument,
                matched,
                matching.nearMatches(),
                matching.leftUnmeasured(),
                evaluation,
                replaces,
                obstacles);
    }

    /** A job's minutes include its points that stand from earlier surveys. The lab learns only their sum. */
    private List<Stay> otherStays(
            SurveyView draft, Register register, @Nullable SurveyView replaces, List<MatchedPoint> matched) {
        UUID leftOut = replaces == null ? null : replaces.id();
        Map<UUID, Stay> stays = new TreeMap<>(
                rowSecurity.confinedTo(draft.siteId(), () -> statuses.staysOn(draft.measuredOn(), register, leftOut)));
        matched.stream()
                .flatMap(point -> Stream.ofNullable(point.registered()))
                .map(PointView::id)
                .forEach(stays::remove);
        return List.copyOf(stays.values());
    }
}
