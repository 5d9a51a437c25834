package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Paging;
import vn.truongan.storage.SearchText;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Instruments {

    /** Keeps a lab's whole list small enough to search in memory and to offer in a select. */
    private static final int MAX_INSTRUMENTS = 500;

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

    /** The caller's instruments in use, oldest first. */
    public List<InstrumentView> all() {
        return everOwned().stream().filter(instrument -> !instrument.retired()).toList();
    }

    /** In use or retired. */
    public InstrumentView find(UUID id) {
        return load(id).view();
    }

    /** Those in use come first. */
    Slice<InstrumentView> search(String query, @Nullable InstrumentStatus status, Paging paging) {
        List<String> words =
                Pattern.compile(" ").splitAsStream(SearchText.of(query)).toList();
        LocalDate today = clock.today();
        List<InstrumentView> found = everOwned().stream()
                .filter(instrument -> status == null || instrument.statusOn(today) == status)
                .filter(instrument -> words.stream().allMatch(searchText(instrument)::contains))
                .sorted(Comparator.comparing(InstrumentView::retired))
                .toList();
        return Slice.of(found, paging);
    }

    /** An instrument with no probe or certificate yet. */
    public UUID add(Fields fields) {
        UUID labId = takeTurn();
        Nameplate nameplate = fields.checked(Nameplate.read(fields));
        UUID id = fields.newId();
        if (session.find(Instrument.class, id) == null) {
            List<InstrumentView> owned = everOwned();
            if (owned.size() >= MAX_INSTRUMENTS) {
                throw Refusal.conflict(Message.of("instrument_too_many", MAX_INSTRUMENTS));
            }
            refuseTwin(id, nameplate, owned);
            session.persist(new Instrument(id, labId, nameplate, sequencer.next()));
            events.record(EventKind.INSTRUMENT_ADDED.of(id, nameplate.name()).with(nameplate));
        }
        return id;
    }

    void change(UUID id, Fields fields) {
        Instrument instrument = loadForChange(id);
        Nameplate nameplate = Nameplate.read(fields);
        if (instrument.isChangedBy(fields, Nameplate.of(instrument.view()), nameplate)) {
            refuseTwin(id, nameplate, everOwned());
            instrument.describe(nameplate);
            events.record(EventKind.INSTRUMENT_CHANGED.of(id, nameplate.name()).with(nameplate));
        }
    }

    void setRetired(UUID id, boolean retired) {
        Instrument instrument = loadForChange(id);
        if (instrument.view().retired() != retired) {
            instrument.setRetired(retired);
            EventKind kind = retired ? EventKind.INSTRUMENT_RETIRED : EventKind.INSTRUMENT_RESTORED;
            events.record(kind.of(id, instrument.view().name()));
        }
    }

    /** For a form, which only those who may send it get to see. */
    InstrumentView findForChange(UUID id) {
        InstrumentView instrument = find(id);
        tenant.caller().requireWriter(OrganisationKind.LAB);
        return instrument;
    }

    Instrument loadForChange(UUID id) {
        sequencer.takeTurnOn(tenant.caller().organisationId());
        Instrument instrument = load(id);
        tenant.caller().requireWriter(OrganisationKind.LAB);
        return instrument;
    }

    /** On the lab, since no two of its instruments may share a nameplate. */
    private UUID takeTurn() {
        UUID labId = tenant.caller().requireWriter(OrganisationKind.LAB).organisationId();
        sequencer.takeTurnOn(labId);
        return labId;
    }

    private Instrument load(UUID id) {
        return session.createSelectionQuery("from Instrument where id = :id and labId = :lab", Instrument.class)
                .setParameter("id", id)
                .setParameter("lab", tenant.caller().organisationId())
                .uniqueResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    private List<InstrumentView> everOwned() {
        return session.createSelectionQuery("from Instrument where labId = :lab order by recorded", Instrument.class)
                .setParameter(
                        "lab", tenant.caller().require(OrganisationKind.LAB).organisationId())
                .getResultStream()
                .map(Instrument::view)
                .toList();
    }

    private static void refuseTwin(UUID id, Nameplate nameplate, List<InstrumentView> owned) {
        if (owned.stream()
                .anyMatch(other ->
                        !other.id().equals(id) && Nameplate.of(other).folded().equals(nameplate.folded()))) {
            throw Refusal.invalid("serialNumber", Message.of("instrument_twin"));
        }
    }

    private static String searchText(InstrumentView instrument) {
        return SearchText.of(Stream.of(
                        Stream.of(instrument.name(), instrument.serialNumber()),
                        instrument.probes().stream().map(Probe::name),
                        instrument.calibrations().stream().map(Calibration::number))
                .flatMap(Function.identity())
                .toArray(String[]::new));
    }
}
