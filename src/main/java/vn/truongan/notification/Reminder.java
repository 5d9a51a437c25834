package vn.truongan.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Ties a notice to a site that it reminds of. It is only searched; {@link ReminderRecords} keeps the rows. */
@Entity
@Immutable
class Reminder {

    @Id
    @Column
    private UUID recordId;

    @Column
    private UUID siteId;

    @Column
    private UUID noticeId;

    Reminder() {}
}
