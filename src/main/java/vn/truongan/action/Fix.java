package vn.truongan.action;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import vn.truongan.status.Moment;

/** What the employer did about an exceedance. It closes nothing: only a measurement can. */
@Entity
@Immutable
class Fix {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private UUID actionId;
    private String description;
    private LocalDate doneOn;
    private long recorded;
    private String recordedBy;

    Fix() {}

    Fix(UUID id, ActionView action, FixView fix, long recorded) {
        this.id = id;
        this.employerId = action.employerId();
        this.siteId = action.siteId();
        this.actionId = action.id();
        this.description = fix.description();
        this.doneOn = fix.doneOn();
        this.recorded = recorded;
        this.recordedBy = fix.recordedBy();
    }

    UUID actionId() {
        return actionId;
    }

    Moment moment() {
        return new Moment(doneOn, recorded);
    }

    FixView view() {
        return new FixView(description, doneOn, recordedBy);
    }
}
