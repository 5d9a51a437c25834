package vn.truongan.status;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.site.Points;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterChanged;
import vn.truongan.site.Registers;
import vn.truongan.site.Work;
import vn.truongan.storage.Sequencer;

@ApplicationScoped
@Transactional
public class Statuses {

    private final Session session;
    private final Registers registers;
    private final Points points;
    private final Sequencer sequencer;
    private final IssuedResults results;
    private final Event<SiteState> replayed;

    Statuses(
            Session session,
            Registers registers,
            Points points,
            Sequencer sequencer,
            IssuedResults results,
            Event<SiteState> replayed) {
        this.session = session;
        this.registers = registers;
        this.points = points;
        this.sequencer = sequencer;
        this.results = results;
        this.replayed = replayed;
    }

    public SiteState find(UUID siteId) {
        sequencer.holdStill(siteId);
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

    /** By point, for a survey measured on that day, perhaps in place of another. */
    public Map<UUID, Background> backgroundsOn(LocalDate day, Register register, @Nullable UUID surveyLeftOut) {
        List<Fact> facts = factsAt(register.site(), surveyLeftOut);
        Map<UUID, Work> workThatDay = new HashMap<>();
        facts.stream()
                .filter(fact -> fact.moment().on().isAfter(day))
                .sorted(Comparator.comparing(Fact::moment))
                .forEach(later -> {
                    if (later instanceof Fact.WorkChanged change) {
                        workThatDay.putIfAbsent(change.pointId(), change.before());
                    }
                });
        List<Fact> earlier =
                facts.stream().filter(fact -> !fact.moment().on().isAfter(day)).toList();
        return SiteReplay.of(register, earlier).points().stream()
                .collect(Collectors.toMap(state -> state.point().id(), state -> {
                    Work work = state.point().registeredOn().isAfter(day)
                            ? null
                            : workThatDay.get(state.point().id());
                    return new Background(state.stay(), state.found(), requireNonNullElse(work, Work.UNKNOWN));
                }));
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
                        change.before(),
                        change.after()));
        return Stream.concat(results.factsAt(site, surveyLeftOut).stream(), changes)
                .toList();
    }
}
