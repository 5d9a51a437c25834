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

/** An edit of a site, a transmitter or a point, which may undo a pass or bring a measurement forward. */
@Entity
@Immutable
public class RegisterChange {
    @Id
    private long recorded;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private UUID subjectId;

    @JdbcTypeCode(SqlTypes.JSON)
    private Setting before;

    @JdbcTypeCode(SqlTypes.JSON)
    private Setting after;

    private LocalDate changedOn;

    RegisterChange() {}

    RegisterChange(long recorded, AtSite site, UUID subjectId, Setting before, Setting after, LocalDate changedOn) {
        this.recorded = recorded;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.subjectId = subjectId;
        this.before = before;
        this.after = after;
        this.changedOn = changedOn;
    }

    public long recorded() {
        return recorded;
    }

    public UUID subjectId() {
        return subjectId;
    }

    public Setting before() {
        return before;
    }

    public Setting after() {
        return after;
    }

    public LocalDate changedOn() {
        return changedOn;
    }
}
