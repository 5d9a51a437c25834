package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Stay;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.status.Statuses;
import vn.truongan.tenancy.RowSecurity;

/** Judges a draft by the regulation, with what the register and earlier surveys add to its file. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Judge {

    private final StoredReadings readings;
    private final Registers registers;
    private final Statuses statuses;
    private final RowSecurity rowSecurity;

    Judge(StoredReadings readings, Registers registers, Statuses statuses, RowSecurity rowSecurity) {
        this.readings = readings;
        this.registers = registers;
        this.statuses = statuses;
        this.rowSecurity = rowSecurity;
    }

    /** The draft's order must be open, or the lab cannot read the register. */
    Judgement judge(SurveyView draft) {
        Register register = registers.find(draft.siteId());
        Map<String, PointView> registered = register.pointsByKey();
        List<MatchedPoint> matched = readings.of(draft.id()).stream()
                .map(point -> new MatchedPoint(point, registered.get(Names.key(point.name()))))
                .toList();
        List<MeasuredPoint> points = matched.stream().map(MatchedPoint::toJudge).toList();
        boolean hasJobs = points.stream().anyMatch(point -> point.job() != null);
        List<Stay> otherStays = hasJobs ? otherStays(draft, register, matched) : List.of();
        return new Judgement(register, matched, Evaluator.evaluate(RuleSets.QCVN_21, points, otherStays));
    }

    /** A job's minutes include its points that stand from earlier surveys. The lab learns only their sum. */
    private List<Stay> otherStays(SurveyView draft, Register register, List<MatchedPoint> matched) {
        Map<UUID, Stay> stays = new TreeMap<>(
                rowSecurity.confinedTo(draft.siteId(), () -> statuses.staysOn(draft.measuredOn(), register)));
        matched.stream()
                .flatMap(point -> Stream.ofNullable(point.registered()))
                .map(PointView::id)
                .forEach(stays::remove);
        return List.copyOf(stays.values());
    }
}
