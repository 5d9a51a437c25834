package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Who is still to be mailed what. A row goes once the mail server has taken its mail, or with its membership. */
@ApplicationScoped
@Transactional
class Outbox {

    /** Keeps a statement within its number of parameters. The rest go in the next mail. */
    private static final int MOST_IN_ONE_MAIL = 20_000;

    private static final String DUE = """
            select distinct subject
            from outbox join recipient using (subject)
            where purpose = :purpose and send_after <= :now
              and (purpose <> 'DIGEST' or digested_on is null or digested_on < :today)
            """;

    record Item(
            long id,
            @Nullable UUID organisationId,
            @Nullable UUID noticeId,
            int failures) {}

    private final Session session;
    private final Smtp smtp;
    private final Tenant tenant;
    private final PortalClock clock;

    Outbox(Session session, Smtp smtp, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.smtp = smtp;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** Of the organisation that the job acts for, those who can and want to be mailed. */
    void queueForMembers(UUID noticeId, MailPurpose purpose, Instant sendAfter) {
        if (smtp.isConfigured()) {
            session.createNativeMutationQuery("""
                            insert into outbox (subject, purpose, organisation_id, notice_id, send_after)
                            select subject, :purpose, organisation_id, :notice, :sendAfter
                            from membership join recipient using (subject)
                            where organisation_id = :organisation and confirmed and wants_mail
                            """)
                    .setParameter("purpose", purpose.name())
                    .setParameter("notice", noticeId)
                    .setParameter("sendAfter", sendAfter)
                    .setParameter("organisation", tenant.caller().organisationId())
                    .executeUpdate();
        }
    }

    void queueConfirmation(String subject) {
        session.createNativeMutationQuery("""
                        insert into outbox (subject, purpose, send_after) values (:subject, 'CONFIRMATION', :now)
                        on conflict do nothing
                        """)
                .setParameter("subject", subject)
                .setParameter("now", clock.now())
                .executeUpdate();
    }

    /** The people who are due such a mail: all of them for a job, and otherwise at most the caller. */
    List<String> due(MailPurpose purpose) {
        return due(purpose, DUE).getResultList();
    }

    /** Once one is due, all that wait go with it. */
    List<Item> dueTo(String subject, MailPurpose purpose) {
        if (due(purpose, DUE + " and subject = :subject")
                .setParameter("subject", subject)
                .getResultList()
                .isEmpty()) {
            return List.of();
        }
        return session.createNativeQuery("""
                        select id, organisation_id, notice_id, failures
                        from outbox where subject = :subject and purpose = :purpose order by id
                        """, Item.class)
                .setParameter("subject", subject)
                .setParameter("purpose", purpose.name())
                .setMaxResults(MOST_IN_ONE_MAIL)
                .getResultList();
    }

    void remove(List<Item> items) {
        session.createNativeMutationQuery("delete from outbox where id = any(:ids)")
                .setParameter("ids", idsOf(items))
                .executeUpdate();
    }

    /** The pause is that of the newest, so an old failure does not slow a new alert. Gives how many were given up. */
    int postpone(List<Item> items) {
        int failures = items.stream().mapToInt(Item::failures).min().orElseThrow() + 1;
        session.createNativeMutationQuery(
                        "update outbox set failures = failures + 1, send_after = :next where id = any(:ids)")
                .setParameter("next", clock.now().plus(MailTimes.pauseAfter(failures)))
                .setParameter("ids", idsOf(items))
                .executeUpdate();
        List<Item> hopeless = items.stream()
                .filter(item -> item.failures + 1 >= MailTimes.MOST_FAILURES)
                .toList();
        remove(hopeless);
        return hopeless.size();
    }

    boolean isFailingFor(String subject) {
        return session.createNativeQuery(
                        "select exists (select from outbox where subject = :subject and failures > 0)", Boolean.class)
                .setParameter("subject", subject)
                .getSingleResult();
    }

    void discard(MailPurpose purpose) {
        session.createNativeMutationQuery("delete from outbox where purpose = :purpose")
                .setParameter("purpose", purpose.name())
                .executeUpdate();
    }

    private NativeQuery<String> due(MailPurpose purpose, String query) {
        return session.createNativeQuery(query, String.class)
                .setParameter("purpose", purpose.name())
                .setParameter("now", clock.now())
                .setParameter("today", clock.today());
    }

    private static Long[] idsOf(List<Item> items) {
        return items.stream().map(Item::id).toArray(Long[]::new);
    }
}
