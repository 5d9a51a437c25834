package vn.truongan.status;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;

/** One point's result in an issued survey. Nothing of it changes but whether it stands. */
@Entity
@DynamicUpdate
class IssuedResult {

    @Id
    private UUID id;

    private UUID surveyId;

    @Column(updatable = false)
    private UUID labId;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private UUID pointId;

    @Column(updatable = false)
    private int ordinal;

    private LocalDate measuredOn;
    private long recorded;

    @Column(nullable = false)
    private boolean stands;

    @Immutable
    @JdbcTypeCode(SqlTypes.JSON)
    private MeasuredPoint facts;

    @Immutable
    @JdbcTypeCode(SqlTypes.JSON)
    private PointResult result;

    IssuedResult() {}

    IssuedResult(AtSite site, UUID labId, UUID surveyId, Moment moment, int ordinal, UUID pointId, JudgedPoint point) {
        this.id = UUID.randomUUID();
        this.surveyId = surveyId;
        this.labId = labId;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.pointId = pointId;
        this.ordinal = ordinal;
        this.measuredOn = moment.on();
        this.recorded = moment.recorded();
        this.stands = true;
        this.facts = point.facts();
        this.result = point.result();
    }

    /** An employer that enters a result stands in the place of its lab. */
    boolean isOutside() {
        return labId.equals(employerId);
    }

    boolean is(Verdict verdict) {
        return result.verdict() == verdict;
    }

    void setAside() {
        stands = false;
    }

    UUID surveyId() {
        return surveyId;
    }

    UUID pointId() {
        return pointId;
    }

    Moment moment() {
        return new Moment(measuredOn, recorded);
    }

    JudgedPoint point() {
        return new JudgedPoint(facts, result);
    }
}
