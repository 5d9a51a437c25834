package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.site.Points;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterChange;
import vn.truongan.site.RegisterChanged;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.RowSecurity;

@ApplicationScoped
@Transactional
public class Statuses {
    private final Session session;
    private final Sites sites;
    private final Registers registers;
    private final Points points;
    private final IssuedResults results;
    private final Instance<FactSource> sources;
    private final PeriodRecords periods;
    private final RowSecurity rowSecurity;
    private final Event<SiteState> replayed;

    Statuses(
            Session session,
            Sites sites,
            Registers registers,
            Points points,
            IssuedResults results,
            Instance<FactSource> sources,
            PeriodRecords periods,
            RowSecurity rowSecurity,
            Event<SiteState> replayed) {
        this.session = session;
        this.sites = sites;
        this.registers = registers;
        this.points = points;
        this.results = results;
        this.sources = sources;
        this.periods = periods;
        this.rowSecurity = rowSecurity;
        this.replayed = replayed;
    }

    public SiteState find(UUID siteId) {
        return historyOf(siteId).now();
    }

    public SiteHistory historyOf(UUID siteId) {
        sites.holdStill(siteId);
        return history(registers.findInCare(siteId), null);
    }

    /** Brings a site's status, and through the event its actions, up to date. The caller has its turn on the site. */
    public SiteState refresh(UUID siteId) {
        SiteHistory history = history(registers.inConfinedStep(siteId), null);
        SiteState state = history.now();
        session.merge(new SiteStatus(state, history.firstDay()));
        periods.replace(state, history.periods());
        replayed.fire(state);
        return state;
    }

    /** As {@link #refresh}, for a site registered in this transaction. It has no facts, so nothing is read. */
    public void begin(Register register) {
        SiteHistory history = new SiteHistory(register, List.of());
        SiteState state = history.now();
        session.persist(new SiteStatus(state, history.firstDay()));
        history.periods().forEach(period -> session.persist(new StatusPeriod(state, period)));
    }

    /** Lets an authority make one change at a site that it has its turn on, and replays the site after it. */
    public SiteState review(UUID siteId, Runnable change) {
        return rowSecurity.confinedTo(siteId, () -> {
            change.run();
            return refresh(siteId);
        });
    }

    /** By point, for a survey measured on that day, perhaps in place of another. */
    public Map<UUID, Background> backgroundsOn(LocalDate day, Register register, @Nullable UUID surveyLeftOut) {
        return history(register, surveyLeftOut).backgroundsOn(day);
    }

    /** The points that are in the register only because of one survey. */
    public Set<UUID> pointsRestingOn(UUID surveyId, AtSite site) {
        return points.provisionalExcept(site, results.measuredPoints(site, surveyId));
    }

    void onRegisterChanged(@Observes RegisterChanged change) {
        refresh(change.siteId());
    }

    private SiteHistory history(Register register, @Nullable UUID surveyLeftOut) {
        SiteView site = register.site();
        List<Fact> facts = new ArrayList<>(results.factsAt(site, surveyLeftOut));
        for (RegisterChange change : registers.changesAt(site)) {
            facts.add(new Fact.Changed(
                    new Moment(change.changedOn(), change.recorded()),
                    change.subjectId(),
                    change.before(),
                    change.after()));
        }
        sources.forEach(source -> facts.addAll(source.factsAt(site)));
        return new SiteHistory(register, facts);
    }
}
