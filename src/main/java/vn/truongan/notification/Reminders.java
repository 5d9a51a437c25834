package vn.truongan.notification;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

/**
 * Reminds each employer once a day of what has newly come near or fallen overdue. It asks what holds today, not what
 * began today, so after downtime it catches up, with the most urgent stage alone.
 */
@ApplicationScoped
public class Reminders {

    private final Session session;
    private final ReminderRecords records;
    private final Noticeboard board;
    private final Backstage backstage;
    private final PortalClock clock;

    Reminders(Session session, ReminderRecords records, Noticeboard board, Backstage backstage, PortalClock clock) {
        this.session = session;
        this.records = records;
        this.board = board;
        this.backstage = backstage;
        this.clock = clock;
    }

    public void remindAll() {
        Backstage.forEach(employersLeftToday(), "make reminders", this::remind);
    }

    @Transactional
    void remind(UUID employerId) {
        board.takeTurn();
        backstage.actFor(employerId);
        Instant now = clock.now();
        LocalDate today = LocalDate.ofInstant(now, Formats.VIETNAM);
        if (!beginRound(employerId, today)) {
            return;
        }
        for (ReminderStage stage : ReminderStage.values()) {
            UUID noticeId = UUID.randomUUID();
            int count = records.raise(employerId, stage, today, noticeId);
            if (count > 0) {
                String site =
                        requireNonNull(records.stillDue(noticeId).get(noticeId)).siteName();
                board.post(
                        noticeId,
                        new Tidings(stage.kind(), null, stage, count, site, null, null, null, "/calendar", now),
                        null,
                        List.of());
            }
        }
    }

    @Transactional
    List<UUID> employersLeftToday() {
        backstage.actAsPortal();
        return session.createNativeQuery("""
                        select id from organisation o
                        where kind = 'EMPLOYER'
                          and not exists (select from reminder_round where employer_id = o.id and made_on >= :today)
                        """, UUID.class)
                .setParameter("today", clock.today())
                .getResultList();
    }

    /** False if another replica has made today's. */
    private boolean beginRound(UUID employerId, LocalDate today) {
        return session.createNativeMutationQuery("""
                        insert into reminder_round as latest (employer_id, made_on) values (:employer, :today)
                        on conflict (employer_id) do update set made_on = excluded.made_on
                            where latest.made_on < excluded.made_on
                        """)
                        .setParameter("employer", employerId)
                        .setParameter("today", today)
                        .executeUpdate()
                > 0;
    }
}
