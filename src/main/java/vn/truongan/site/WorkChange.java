package vn.truongan.site;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import vn.truongan.audit.AtSite;

/** An edit of the work at a point, which may undo a pass. */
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

    @JdbcTypeCode(SqlTypes.JSON)
    private Work before;

    @JdbcTypeCode(SqlTypes.JSON)
    private Work after;

    private LocalDate changedOn;

    WorkChange() {}

    WorkChange(long recorded, AtSite site, UUID pointId, Work before, Work after, LocalDate changedOn) {
        this.recorded = recorded;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.pointId = pointId;
        this.before = before;
        this.after = after;
        this.changedOn = changedOn;
    }

    public long recorded() {
        return recorded;
    }

    public UUID pointId() {
        return pointId;
    }

    public Work before() {
        return before;
    }

    public Work after() {
        return after;
    }

    public LocalDate changedOn() {
        return changedOn;
    }
}
