package vn.truongan.action;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.Moment;

@Entity
@Immutable
class ActionEntry {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private UUID actionId;

    @Enumerated(EnumType.STRING)
    private EntryKind kind;

    private String description;
    private @Nullable Integer workers;
    private LocalDate doneOn;
    private long recorded;
    private String recordedBy;

    ActionEntry() {}

    ActionEntry(UUID id, ActionView action, EntryView entry, long recorded) {
        this.id = id;
        this.employerId = action.employerId();
        this.siteId = action.siteId();
        this.actionId = action.id();
        this.kind = entry.kind();
        this.description = entry.description();
        this.workers = entry.workers();
        this.doneOn = entry.doneOn();
        this.recorded = recorded;
        this.recordedBy = entry.recordedBy();
    }

    UUID actionId() {
        return actionId;
    }

    boolean isFix() {
        return kind == EntryKind.FIX;
    }

    Moment moment() {
        return new Moment(doneOn, recorded);
    }

    EntryView view() {
        return new EntryView(kind, description, workers, doneOn, recordedBy);
    }
}
