package vn.truongan.site;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;

/** The job and minutes that a point has from some day on. */
@Entity
@Immutable
public class WorkChange {

    @Id
    private long recorded;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private UUID pointId;
    private @Nullable String job;
    private @Nullable Integer minutesPerDay;
    private LocalDate changedOn;

    WorkChange() {}

    WorkChange(long recorded, AtSite site, UUID pointId, PointDetails details, LocalDate changedOn) {
        this.recorded = recorded;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.pointId = pointId;
        this.job = details.job();
        this.minutesPerDay = details.minutesPerDay();
        this.changedOn = changedOn;
    }

    public long recorded() {
        return recorded;
    }

    public UUID pointId() {
        return pointId;
    }

    public @Nullable String job() {
        return job;
    }

    public @Nullable Integer minutesPerDay() {
        return minutesPerDay;
    }

    public LocalDate changedOn() {
        return changedOn;
    }
}
