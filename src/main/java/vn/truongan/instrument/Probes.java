package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

@ApplicationScoped
@Transactional
public class Probes {

    private static final int MAX_PROBES = 30;

    private final Instruments instruments;
    private final EventLog events;

    Probes(Instruments instruments, EventLog events) {
        this.instruments = instruments;
        this.events = events;
    }

    public Probe add(UUID instrumentId, Fields fields) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        Probe probe = fields.checked(ProbeFields.read(fields.newId(), fields));
        if (instrument.view().probe(probe.id()).isEmpty()) {
            if (instrument.view().probes().size() >= MAX_PROBES) {
                throw Refusal.conflict(Message.of("instrument_too_many_probes", MAX_PROBES));
            }
            instrument.put(probe);
            record(EventKind.PROBE_ADDED, instrumentId, probe);
        }
        return probe;
    }

    void change(UUID instrumentId, UUID id, Fields fields) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        Probe current = instrument.view().probe(id).orElseThrow(Refusal::notFound);
        Probe edited = ProbeFields.read(id, fields);
        if (instrument.isChangedBy(fields, current, edited)) {
            instrument.put(edited);
            record(EventKind.PROBE_CHANGED, instrumentId, edited);
        }
    }

    /** One that is gone already, as after a double click, is no error. */
    void remove(UUID instrumentId, UUID id) {
        Instrument instrument = instruments.loadForChange(instrumentId);
        instrument.view().probe(id).ifPresent(probe -> {
            instrument.remove(probe);
            record(EventKind.PROBE_REMOVED, instrumentId, probe);
        });
    }

    private void record(EventKind kind, UUID instrumentId, Probe probe) {
        events.record(kind.of(instrumentId, probe.name()).with(probe));
    }
}
