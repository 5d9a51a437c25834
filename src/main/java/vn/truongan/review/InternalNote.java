package vn.truongan.review;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import vn.truongan.tenancy.Caller;

@Entity
@Immutable
class InternalNote {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID authorityId;

    @Column(updatable = false)
    private UUID siteId;

    private String text;
    private String author;
    private Instant writtenAt;

    InternalNote() {}

    InternalNote(UUID id, Caller officer, UUID siteId, String text, Instant now) {
        this.id = id;
        this.authorityId = officer.organisationId();
        this.siteId = siteId;
        this.text = text;
        this.author = officer.person().name();
        this.writtenAt = now;
    }

    InternalNotes.Remark remark() {
        return new InternalNotes.Remark(text, author, writtenAt);
    }
}
