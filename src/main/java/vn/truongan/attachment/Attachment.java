package vn.truongan.attachment;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.SearchText;

@Entity
@Immutable
class Attachment {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    @Column(updatable = false)
    @Enumerated(EnumType.STRING)
    private Purpose purpose;

    @Column(updatable = false)
    private UUID subjectId;

    @Column(updatable = false)
    private String name;

    @Column(updatable = false)
    private @Nullable String note;

    @Column(updatable = false)
    private String search;

    @Column(updatable = false)
    private int bytes;

    @Column(updatable = false)
    private String sha256;

    @Column(updatable = false)
    private byte[] content;

    @Column(updatable = false)
    private String addedBy;

    @Column(updatable = false)
    private Instant addedAt;

    Attachment() {}

    Attachment(AttachmentView view, byte[] content) {
        this.id = view.id();
        this.employerId = view.employerId();
        this.siteId = view.siteId();
        this.purpose = view.purpose();
        this.subjectId = view.subjectId();
        this.name = view.name();
        this.note = view.note();
        this.search = SearchText.of(name, requireNonNullElse(note, ""));
        this.bytes = view.bytes();
        this.sha256 = view.sha256();
        this.content = content;
        this.addedBy = view.addedBy();
        this.addedAt = view.addedAt();
    }
}
