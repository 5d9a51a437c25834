package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Calibrations {

    private static final int MAX_CALIBRATIONS = 60;

    private final Session session;
    private final Instruments instruments;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Calibrations(Session session, Instruments instruments, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.instruments = instruments;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Without a scan. */
    public Calibration add(UUID instrumentId, Fields fields) {
        return add(instrumentId, fields, new byte[0]);
    }

    Calibration add(UUID instrumentId, Fields fields, byte[] file) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        Calibration calibration =
                fields.checked(CalibrationFields.read(fields.newId(), fields, file, null, clock.today()));
        if (instrument.view().calibration(calibration.id()).isEmpty()) {
            if (instrument.view().calibrations().size() >= MAX_CALIBRATIONS) {
                throw Refusal.conflict(Message.of("instrument_too_many_calibrations", MAX_CALIBRATIONS));
            }
            instrument.put(calibration);
            replaceFile(instrumentId, calibration.id(), file);
            record(EventKind.CALIBRATION_ADDED, instrumentId, calibration);
        }
        return calibration;
    }

    void change(UUID instrumentId, UUID id, Fields fields, byte[] file) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        Calibration current = instrument.view().calibration(id).orElseThrow(Refusal::notFound);
        Calibration edited =
                CalibrationFields.read(id, fields, file, fields.has("dropScan") ? null : current.scan(), clock.today());
        if (instrument.isChangedBy(fields, current, edited)) {
            instrument.put(edited);
            if (!Objects.equals(current.scan(), edited.scan())) {
                replaceFile(instrumentId, id, file);
            }
            record(EventKind.CALIBRATION_CHANGED, instrumentId, edited);
        }
    }

    /** One that is gone already, as after a double click, is no error. */
    void remove(UUID instrumentId, UUID id) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        instrument.view().calibration(id).ifPresent(calibration -> {
            instrument.remove(calibration);
            dropFile(id);
            record(EventKind.CALIBRATION_REMOVED, instrumentId, calibration);
        });
    }

    /** The bytes of a certificate that was found through its instrument. */
    byte[] fileOf(Calibration calibration) {
        return Optional.ofNullable(session.find(CertificateFile.class, calibration.id()))
                .orElseThrow(Refusal::notFound)
                .content();
    }

    private void replaceFile(UUID instrumentId, UUID id, byte[] file) {
        dropFile(id);
        if (file.length > 0) {
            session.persist(new CertificateFile(id, tenant.caller().organisationId(), instrumentId, file));
        }
    }

    private void dropFile(UUID id) {
        session.createNativeMutationQuery("delete from certificate_file where calibration_id = :id")
                .setParameter("id", id)
                .executeUpdate();
    }

    private void record(EventKind kind, UUID instrumentId, Calibration calibration) {
        events.record(kind.of(instrumentId, calibration.number()).with(calibration));
    }
}
