package vn.truongan.status;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The outcome of a site's latest replay, kept so that lists need none. */
@Entity
class SiteStatus {

    @Id
    private UUID siteId;

    @Column(updatable = false)
    private UUID employerId;

    @Column(nullable = false)
    private String province;

    @Column(nullable = false)
    @JdbcTypeCode(SqlTypes.ARRAY)
    private List<String> kinds;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private Exposure exposure;

    @Column(nullable = false)
    private boolean declared;

    @Column
    private @Nullable LocalDate nextDueOn;

    @Column
    @Enumerated(EnumType.STRING)
    private @Nullable DueReason dueReason;

    @Column(nullable = false)
    private int exposedWorkers;

    @Column(nullable = false)
    private boolean incomplete;

    @Column(nullable = false)
    private LocalDate firstOn;

    @Column
    private @Nullable LocalDate retiredOn;

    // The database keeps the rest, for queries to use.

    @Column(insertable = false, updatable = false)
    private @Nullable String siteSearch;

    @Column(insertable = false, updatable = false)
    private @Nullable String employerSearch;

    @Column(insertable = false, updatable = false)
    private boolean unprotected;

    @Column(insertable = false, updatable = false)
    private @Nullable LocalDate actionDueOn;

    @Column(insertable = false, updatable = false)
    private @Nullable LocalDate directiveDueOn;

    @Column(insertable = false, updatable = false)
    private @Nullable LocalDate visitOn;

    @Column(insertable = false, updatable = false)
    private int severity;

    @Column(insertable = false, updatable = false)
    private int danger;

    @Column(insertable = false, updatable = false)
    private @Nullable String nextStep;

    @Column(insertable = false, updatable = false)
    private @Nullable String sortName;

    SiteStatus() {}

    SiteStatus(SiteState state, LocalDate firstOn) {
        this.siteId = state.site().siteId();
        this.employerId = state.site().employerId();
        this.province = state.site().province().code();
        this.kinds = state.kindsInUse();
        this.exposure = state.exposure();
        this.declared = state.isDeclared();
        this.nextDueOn = state.nextDueOn();
        this.dueReason = state.due() == null ? null : state.due().reason();
        this.exposedWorkers = state.exposedWorkers();
        this.incomplete = state.isIncomplete();
        this.firstOn = firstOn;
        this.retiredOn = state.site().retiredOn();
    }
}
