package vn.truongan.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** That a member has opened a notice. It is only queried, and only for one member at a time. */
@Entity
@Immutable
class NoticeRead {

    @Id
    @Column
    private UUID noticeId;

    @Column
    private String subject;

    NoticeRead() {}
}
