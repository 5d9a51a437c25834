package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Instruments {

    private static final int MAX_CALIBRATION_YEARS = 10;

    private final Session session;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Instruments(Session session, Sequencer sequencer, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The caller's, oldest first. */
    public List<InstrumentView> all() {
        return session.createSelectionQuery("from Instrument where labId = :lab order by recorded", Instrument.class)
                .setParameter(
                        "lab", tenant.caller().require(OrganisationKind.LAB).organisationId())
                .getResultStream()
                .map(Instrument::view)
                .toList();
    }

    public UUID add(Fields fields) {
        Caller lab = tenant.caller().requireWriter(OrganisationKind.LAB);
        LocalDate today = clock.today();
        String name = fields.text("name", 200);
        String serialNumber = fields.text("serialNumber", 100);
        LocalDate from = fields.date("calibratedOn", today.minusYears(MAX_CALIBRATION_YEARS), today);
        LocalDate until = fields.date("calibratedUntil", from, today.plusYears(MAX_CALIBRATION_YEARS));
        InstrumentView view = fields.checked(new InstrumentView(fields.newId(), name, serialNumber, from, until));

        sequencer.takeTurnOn(view.id());
        if (session.find(Instrument.class, view.id()) == null) {
            session.persist(new Instrument(lab.organisationId(), view, sequencer.next()));
            events.record(EventKind.INSTRUMENT_ADDED.of(view.id(), name).with(view));
        }
        return view.id();
    }
}
