package vn.truongan.review;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
class ReviewMessage {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    @Column(updatable = false)
    private UUID reviewId;

    @Enumerated(EnumType.STRING)
    private ReplyKind kind;

    private String text;
    private String author;
    private String organisation;
    private Instant sentAt;

    ReviewMessage() {}

    ReviewMessage(UUID id, ReviewView review, Reply reply) {
        this.id = id;
        this.employerId = review.employerId();
        this.siteId = review.siteId();
        this.reviewId = review.id();
        this.kind = reply.kind();
        this.text = reply.text();
        this.author = reply.author();
        this.organisation = reply.organisation();
        this.sentAt = reply.sentAt();
    }

    Reply reply() {
        return new Reply(kind, text, author, organisation, sentAt);
    }
}
