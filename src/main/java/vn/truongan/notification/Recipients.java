package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Hashes;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The signed-in person's address, language and wish for mail. They hold across all of the person's organisations. */
@ApplicationScoped
@Transactional
class Recipients {

    static final Duration LINK_VALID_FOR = Duration.ofDays(7);

    /** Anyone can register with another's address, and must not be able to flood it. */
    private static final Duration BETWEEN_LINKS = Duration.ofMinutes(10);

    private final Session session;
    private final Outbox outbox;
    private final Smtp smtp;
    private final Tenant tenant;
    private final PortalClock clock;

    Recipients(Session session, Outbox outbox, Smtp smtp, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.outbox = outbox;
        this.smtp = smtp;
        this.tenant = tenant;
        this.clock = clock;
    }

    Recipient own() {
        return find().orElseThrow();
    }

    MailStatus status() {
        return find().map(recipient -> MailStatus.of(recipient, smtp.isConfigured(), outbox.isFailingFor(subject())))
                .orElse(MailStatus.NO_ADDRESS);
    }

    /** Keeps up with the ID token, and writes only on a change. A new address that is not verified gets a link. */
    void note(@Nullable String address, boolean verified, Language language) {
        Recipient recipient = find().filter(known -> Objects.equals(known.address(), address)
                        && known.verified() == verified
                        && known.language() == language)
                .orElseGet(() -> save(address, verified, language));
        if (smtp.isConfigured() && recipient.awaitsConfirmation() && !recipient.wasAsked() && mayBeAsked(recipient)) {
            ask();
        }
    }

    void chooseMail(boolean wanted) {
        update("wants_mail = :wanted", Map.of("wanted", wanted));
    }

    void askAgain() {
        Recipient recipient = own();
        if (!smtp.isConfigured() || !recipient.awaitsConfirmation()) {
            throw Refusal.conflict(Message.of("mail_nothing_to_confirm"));
        }
        if (!mayBeAsked(recipient)) {
            throw Refusal.conflict(Message.of("mail_asked_lately", BETWEEN_LINKS.toMinutes()));
        }
        ask();
    }

    /** The address that this link proves. It works only for the person it was sent for, and while that is their address. */
    String addressProvedBy(String secret) {
        return session.createNativeQuery("""
                        select address from recipient
                        where subject = :subject and secret_hash = :hash and asked_at > :since
                        """, String.class)
                .setParameter("subject", subject())
                .setParameter(
                        "hash", hashOf(secret, find().map(Recipient::address).orElse("")))
                .setParameter("since", clock.now().minus(LINK_VALID_FOR))
                .uniqueResultOptional()
                .orElseThrow(() -> Refusal.of(Refusal.Kind.NOT_FOUND, Message.of("mail_link_lapsed")));
    }

    void confirm(String secret) {
        update("confirmed_address = :address", Map.of("address", addressProvedBy(secret)));
    }

    void linkSent(String address, String secret) {
        update("secret_hash = :hash, asked_at = :now", Map.of("hash", hashOf(secret, address), "now", clock.now()));
    }

    void digestSent(LocalDate day) {
        update("digested_on = :day", Map.of("day", day));
    }

    private static String hashOf(String secret, String address) {
        return Hashes.of(secret + " " + address);
    }

    private boolean mayBeAsked(Recipient recipient) {
        return recipient.askedAt() == null
                || recipient.askedAt().plus(BETWEEN_LINKS).isBefore(clock.now());
    }

    private void ask() {
        update("asked_address = address, asked_at = :now", Map.of("now", clock.now()));
        outbox.queueConfirmation(subject());
    }

    private Optional<Recipient> find() {
        return session.createNativeQuery("""
                        select subject, address, verified, confirmed, language, wants_mail, asked_address, asked_at
                        from recipient where subject = :subject
                        """, Recipient.class)
                .setParameter("subject", subject())
                .uniqueResultOptional();
    }

    private Recipient save(@Nullable String address, boolean verified, Language language) {
        session.createNativeMutationQuery("""
                        insert into recipient (subject, address, verified, language)
                        values (:subject, :address, :verified, :language)
                        on conflict (subject) do update
                            set address = excluded.address, verified = excluded.verified, language = excluded.language
                        """)
                .setParameter("subject", subject())
                .setParameter("address", address, String.class)
                .setParameter("verified", verified)
                .setParameter("language", language.name())
                .executeUpdate();
        return own();
    }

    private void update(String assignments, Map<String, Object> values) {
        session.createNativeMutationQuery("update recipient set " + assignments + " where subject = :subject")
                .setProperties(values)
                .setParameter("subject", subject())
                .executeUpdate();
    }

    private String subject() {
        return tenant.person().orElseThrow().subject();
    }
}
