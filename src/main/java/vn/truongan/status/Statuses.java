package vn.truongan.status;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Stay;
import vn.truongan.site.Points;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterChanged;
import vn.truongan.site.Registers;

@ApplicationScoped
@Transactional
public class Statuses {

    private final Session session;
    private final Registers registers;
    private final Points points;
    private final IssuedResults results;
    private final Event<SiteState> replayed;

    Statuses(Session session, Registers registers, Points points, IssuedResults results, Event<SiteState> replayed) {
        this.session = session;
        this.registers = registers;
        this.points = points;
        this.results = results;
        this.replayed = replayed;
    }

    public SiteState find(UUID siteId) {
        Register register = registers.findInCare(siteId);
        return SiteReplay.of(register, factsAt(register.site(), null));
    }

    /** Brings a site's status, and through the event its actions, up to date. The caller has its turn on the site. */
    public SiteState refresh(UUID siteId) {
        Register register = registers.inConfinedStep(siteId);
        SiteState state = SiteReplay.of(register, factsAt(register.site(), null));
        session.merge(new SiteStatus(state));
        replayed.fire(state);
        return state;
    }

    /** The stays that stood at the end of a day, by point. */
    public Map<UUID, Stay> staysOn(LocalDate day, Register register, @Nullable UUID surveyLeftOut) {
        List<Fact> facts = factsAt(register.site(), surveyLeftOut).stream()
                .filter(fact -> !fact.moment().on().isAfter(day))
                .toList();
        return SiteReplay.of(register, facts).points().stream()
                .filter(state -> state.stay() != null)
                .collect(Collectors.toMap(state -> state.point().id(), state -> requireNonNull(state.stay())));
    }

    /** The points that are in the register only because of one survey. */
    public Set<UUID> pointsRestingOn(UUID surveyId, AtSite site) {
        return points.provisionalExcept(site, results.measuredPoints(site, surveyId));
    }

    void onRegisterChanged(@Observes RegisterChanged change) {
        refresh(change.siteId());
    }

    private List<Fact> factsAt(AtSite site, @Nullable UUID surveyLeftOut) {
        Stream<Fact> changes = registers.workChangesAt(site).stream()
                .map(change -> new Fact.WorkChanged(
                        new Moment(change.changedOn(), change.recorded()),
                        change.pointId(),
                        change.job(),
                        change.minutesPerDay()));
        return Stream.concat(results.factsAt(site, surveyLeftOut).stream(), changes)
                .toList();
    }
}
