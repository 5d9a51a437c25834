package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.time.PortalClock;

/** Adds an instrument that is ready to measure: with its first probe and its certificate, from one form. */
@ApplicationScoped
@Transactional
class Commissioning {

    private final Instruments instruments;
    private final Probes probes;
    private final Calibrations calibrations;
    private final PortalClock clock;

    Commissioning(Instruments instruments, Probes probes, Calibrations calibrations, PortalClock clock) {
        this.instruments = instruments;
        this.probes = probes;
        this.calibrations = calibrations;
        this.clock = clock;
    }

    UUID add(Fields fields, byte[] scan) {
        // Each step refuses on the first problems it meets, so all three parts are read ahead to report them together.
        Nameplate.read(fields);
        ProbeFields.read(fields.newId(), fields);
        CalibrationFields.read(fields.newId(), fields, scan, null, clock.today());

        UUID id = instruments.add(fields);
        probes.add(id, fields);
        calibrations.add(id, fields, scan);
        return id;
    }
}
