package vn.truongan.instrument;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;

@Entity
class Instrument {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID labId;

    private String name;
    private String serialNumber;
    private LocalDate calibratedOn;
    private LocalDate calibratedUntil;

    @Column(updatable = false)
    private long recorded;

    Instrument() {}

    Instrument(UUID labId, InstrumentView view, long recorded) {
        this.id = view.id();
        this.labId = labId;
        this.name = view.name();
        this.serialNumber = view.serialNumber();
        this.calibratedOn = view.calibratedOn();
        this.calibratedUntil = view.calibratedUntil();
        this.recorded = recorded;
    }

    InstrumentView view() {
        return new InstrumentView(id, name, serialNumber, calibratedOn, calibratedUntil);
    }
}
