package vn.truongan.status;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.SiteView;

/** A {@link Period}, kept so that a list or a trend of past days needs no replay. */
@Entity
@Immutable
class StatusPeriod {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID siteId;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private String province;

    @Column(updatable = false)
    @JdbcTypeCode(SqlTypes.ARRAY)
    private List<String> kinds;

    private LocalDate fromOn;
    private @Nullable LocalDate untilOn;

    @Enumerated(EnumType.STRING)
    private Exposure exposure;

    private boolean declared;
    private @Nullable LocalDate nextDueOn;

    @Enumerated(EnumType.STRING)
    private @Nullable DueReason dueReason;

    StatusPeriod() {}

    StatusPeriod(SiteState now, Period period) {
        SiteView site = now.site();
        this.id = UUID.randomUUID();
        this.siteId = site.siteId();
        this.employerId = site.employerId();
        this.province = site.province().code();
        this.kinds = now.kindsInUse();
        this.fromOn = period.from();
        this.untilOn = period.until();
        this.exposure = period.exposure();
        this.declared = period.declared();
        this.nextDueOn = period.due() == null ? null : period.due().on();
        this.dueReason = period.due() == null ? null : period.due().reason();
    }

    boolean isFiledAs(SiteState now) {
        return province.equals(now.site().province().code()) && kinds.equals(now.kindsInUse());
    }

    Period period() {
        Due due = nextDueOn == null || dueReason == null ? null : new Due(nextDueOn, dueReason);
        return new Period(fromOn, untilOn, exposure, declared, due);
    }
}
