package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.audit.SiteRef;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Writes many records at once. The caller has its turn on the sites. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class RegisterEdits {

    private final Session session;
    private final Sites sites;
    private final Registers registers;
    private final Transmitters transmitters;
    private final Points points;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    RegisterEdits(
            Session session,
            Sites sites,
            Registers registers,
            Transmitters transmitters,
            Points points,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.sites = sites;
        this.registers = registers;
        this.transmitters = transmitters;
        this.points = points;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Saves each record as its form would, and replays the site once. */
    public void apply(SiteView site, RegisterEdit edit) {
        Register current = registers.of(site);
        if (!edit.site().equals(site.details())) {
            sites.save(site, edit.site());
        }
        Map<UUID, TransmitterDetails> newTransmitters = new LinkedHashMap<>(edit.transmitters());
        for (TransmitterView transmitter : current.transmitters()) {
            Optional.ofNullable(newTransmitters.remove(transmitter.id()))
                    .ifPresent(details -> transmitters.save(site, transmitter, details));
        }
        newTransmitters.forEach((id, details) -> transmitters.insert(site, id, details));
        Map<UUID, PointDetails> newPoints = new LinkedHashMap<>(edit.points());
        for (PointView point : current.points()) {
            Optional.ofNullable(newPoints.remove(point.id())).ifPresent(details -> points.save(site, point, details));
        }
        newPoints.forEach((id, details) -> points.insert(site, id, details));
        sites.announce(site);
    }

    /** Each new site gets one event, which holds its whole register. The caller begins their statuses. */
    public List<Register> register(List<RegisterEdit> edits) {
        Caller employer = tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        LocalDate today = clock.today();
        Iterator<Long> recorded = recordingOrder(edits.stream()
                .mapToInt(edit -> edit.transmitters().size() + edit.points().size())
                .sum());
        List<Object> entities = new ArrayList<>();
        List<Register> made = new ArrayList<>();
        for (RegisterEdit edit : edits) {
            Site site = new Site(edit.siteId(), employer.organisationId(), edit.site(), today);
            SiteView view = site.view(employer.organisationName());
            List<Transmitter> sources = new ArrayList<>();
            edit.transmitters()
                    .forEach((id, details) -> sources.add(new Transmitter(id, view, details, today, recorded.next())));
            List<Point> places = new ArrayList<>();
            edit.points().forEach((id, details) -> places.add(new Point(id, view, details, today, recorded.next())));
            entities.add(site);
            entities.addAll(sources);
            entities.addAll(places);
            made.add(Registers.of(view, sources, places));
        }
        persistByTable(entities);
        for (RegisterEdit edit : edits) {
            events.record(
                    new SiteRef(employer.organisationId(), edit.siteId()),
                    EventKind.SITE_REGISTERED
                            .of(edit.siteId(), edit.site().name())
                            .with(edit));
        }
        return made;
    }

    /** Inserts travel in one batch only while they go to one table. */
    private void persistByTable(List<Object> entities) {
        for (Class<?> table : List.of(Site.class, Transmitter.class, Point.class)) {
            entities.stream().filter(table::isInstance).forEach(session::persist);
        }
        session.flush();
    }

    private Iterator<Long> recordingOrder(int count) {
        return session.createNativeQuery(
                        "select nextval('recording_order') from generate_series(1, :count)", Long.class)
                .setParameter("count", count)
                .getResultList()
                .iterator();
    }
}
