package vn.truongan.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;

/** What an organisation was told. {@link Noticeboard} writes it, and it never changes. */
@Entity
@Immutable
class Notice {

    @Id
    private UUID id;

    @Column
    private long position;

    @Column
    private UUID organisationId;

    @Enumerated(EnumType.STRING)
    private NoticeKind kind;

    @Enumerated(EnumType.STRING)
    private @Nullable EventKind event;

    @Enumerated(EnumType.STRING)
    private @Nullable ReminderStage stage;

    private int records;
    private String subject;
    private @Nullable String label;
    private @Nullable String reason;
    private @Nullable String party;
    private String path;

    @Column
    private String search;

    private Instant happenedAt;

    Notice() {}

    UUID id() {
        return id;
    }

    Tidings tidings() {
        return new Tidings(kind, event, stage, records, subject, label, reason, party, path, happenedAt);
    }
}
