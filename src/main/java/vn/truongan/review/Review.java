package vn.truongan.review;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Fact;
import vn.truongan.status.Moment;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.Caller;

@Entity
@DynamicUpdate
class Review {
    @Id
    private UUID id;

    private UUID employerId;
    private UUID siteId;

    @Column(updatable = false)
    private UUID authorityId;

    private String authorityName;

    @Enumerated(EnumType.STRING)
    private ReviewKind kind;

    private String text;

    @Column(updatable = false)
    private String search;

    private @Nullable Integer months;
    private @Nullable LocalDate deadline;
    private LocalDate issuedOn;
    private String issuedBy;
    private long recorded;

    @Enumerated(EnumType.STRING)
    private ReviewState state;

    private @Nullable LocalDate liftedOn;
    private @Nullable Long liftedRecorded;

    Review() {}

    Review(UUID id, AtSite site, Caller officer, Demand demand, Moment issued) {
        this.id = id;
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.authorityId = officer.organisationId();
        this.authorityName = officer.organisationName();
        this.kind = demand.kind();
        this.text = demand.text();
        this.search = SearchText.of(text);
        this.months = demand.months();
        this.deadline = demand.deadline();
        this.issuedOn = issued.on();
        this.issuedBy = officer.person().name();
        this.recorded = issued.recorded();
        this.state = kind == ReviewKind.ACCEPTANCE ? ReviewState.CLOSED : ReviewState.WAITING;
    }

    void answer() {
        state = ReviewState.ANSWERED;
    }

    void sendBack(LocalDate newDeadline) {
        state = ReviewState.WAITING;
        deadline = newDeadline;
    }

    void close(Moment moment) {
        state = ReviewState.CLOSED;
        if (kind == ReviewKind.MEASURE_AGAIN) {
            lift(moment);
        }
    }

    void lift(Moment moment) {
        liftedOn = moment.on();
        liftedRecorded = moment.recorded();
    }

    Stream<Fact> facts() {
        Moment issued = new Moment(issuedOn, recorded);
        Stream.Builder<Fact> facts = Stream.builder();
        if (months != null) {
            facts.add(new Fact.MeasureEvery(issued, id, months));
        } else if (kind == ReviewKind.MEASURE_AGAIN && deadline != null) {
            facts.add(new Fact.MeasureBy(issued, id, deadline));
        }
        if (liftedOn != null && liftedRecorded != null) {
            facts.add(new Fact.Lifted(new Moment(liftedOn, liftedRecorded), id));
        }
        return facts.build();
    }

    ReviewView view(String siteName, String employerName, LocalDate today) {
        boolean overdue = state == ReviewState.WAITING && deadline != null && deadline.isBefore(today);
        return new ReviewView(
                id,
                employerId,
                employerName,
                siteId,
                siteName,
                authorityName,
                kind,
                text,
                months,
                deadline,
                issuedOn,
                issuedBy,
                state,
                overdue,
                liftedOn);
    }
}
