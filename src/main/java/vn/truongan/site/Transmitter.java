package vn.truongan.site;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Band;

@Entity
class Transmitter {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private String name;

    @Enumerated(EnumType.STRING)
    private TransmitterKind kind;

    private double fromMhz;
    private double toMhz;
    private double powerWatts;
    private @Nullable LocalDate inServiceOn;
    private LocalDate registeredOn;
    private long recorded;
    private @Nullable LocalDate retiredOn;

    @Version
    private int version;

    Transmitter() {}

    Transmitter(UUID id, AtSite site, TransmitterDetails details, LocalDate registeredOn, long recorded) {
        this.id = id;
        this.registeredOn = registeredOn;
        this.recorded = recorded;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        describe(details);
    }

    final void describe(TransmitterDetails details) {
        name = details.name();
        kind = details.kind();
        fromMhz = details.band().fromMHz();
        toMhz = details.band().toMHz();
        powerWatts = details.powerWatts();
        inServiceOn = details.inServiceOn();
    }

    void retire(@Nullable LocalDate day) {
        retiredOn = day;
    }

    UUID siteId() {
        return siteId;
    }

    TransmitterView view() {
        return new TransmitterView(
                id,
                name,
                kind,
                new Band(fromMhz, toMhz),
                powerWatts,
                inServiceOn,
                registeredOn,
                recorded,
                retiredOn,
                version);
    }
}
