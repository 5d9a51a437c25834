package vn.truongan.site;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Zone;
import vn.truongan.storage.SearchText;

/** A place at a site where people work and the field is measured. */
@Entity
class Point {

    @Embeddable
    record Reach(UUID siteId, UUID transmitterId) {}

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    private UUID siteId;
    private String name;

    @Column(nullable = false)
    private String nameKey;

    @Column(nullable = false)
    private String search;

    private @Nullable Integer minutesPerDay;
    private @Nullable Integer workers;

    @Enumerated(EnumType.STRING)
    private @Nullable Zone zone;

    private @Nullable String job;
    private LocalDate registeredOn;
    private @Nullable LocalDate retiredOn;

    @Column(updatable = false)
    private long recorded;

    /** A survey added it, and its employer has not edited it since. */
    @Column(nullable = false)
    private boolean provisional;

    /** It was provisional, and no survey that stands has it. It is no longer part of the register. */
    @Column(nullable = false)
    private boolean unfounded;

    @ElementCollection
    @CollectionTable(name = "reach", joinColumns = @JoinColumn(name = "point_id"))
    private Set<Reach> reachedBy = new HashSet<>();

    @Version
    private int version;

    Point() {}

    Point(UUID id, AtSite site, PointDetails details, LocalDate registeredOn, long recorded) {
        this.id = id;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.registeredOn = registeredOn;
        this.recorded = recorded;
        describe(details);
    }

    final void describe(PointDetails details) {
        name = details.name();
        nameKey = Names.key(name);
        search = SearchText.of(name);
        minutesPerDay = details.minutesPerDay();
        workers = details.workers();
        zone = details.zone();
        job = details.job();
        reachedBy.removeIf(reach -> !details.transmitterIds().contains(reach.transmitterId()));
        details.transmitterIds().forEach(transmitterId -> reachedBy.add(new Reach(siteId, transmitterId)));
    }

    void markProvisional(boolean fromSurvey) {
        provisional = fromSurvey;
    }

    void retire(@Nullable LocalDate day) {
        retiredOn = day;
        provisional = false;
    }

    void limitTo(@Nullable Integer minutes) {
        minutesPerDay = minutes;
        provisional = false;
    }

    void markUnfounded() {
        unfounded = true;
    }

    UUID id() {
        return id;
    }

    UUID siteId() {
        return siteId;
    }

    PointView view(List<TransmitterView> transmittersOfSite) {
        List<TransmitterView> transmitters = transmittersOfSite.stream()
                .filter(transmitter -> reachedBy.contains(new Reach(siteId, transmitter.id())))
                .toList();
        return new PointView(
                id, name, minutesPerDay, workers, zone, job, transmitters, registeredOn, retiredOn, version);
    }
}
