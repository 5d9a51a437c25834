package vn.truongan.notification;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import vn.truongan.storage.LinkSecrets;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.WebConfig;

/**
 * Empties the outbox. Each mail is written as it leaves, acting as its reader, so it holds only what they may see at
 * that moment and nothing that has lapsed.
 */
@ApplicationScoped
class Postman {

    private final Outbox outbox;
    private final Recipients recipients;
    private final Notices notices;
    private final Memberships memberships;
    private final Smtp smtp;
    private final Backstage backstage;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final WebConfig config;
    private final PortalClock clock;

    Postman(
            Outbox outbox,
            Recipients recipients,
            Notices notices,
            Memberships memberships,
            Smtp smtp,
            Backstage backstage,
            Sequencer sequencer,
            Tenant tenant,
            WebConfig config,
            PortalClock clock) {
        this.outbox = outbox;
        this.recipients = recipients;
        this.notices = notices;
        this.memberships = memberships;
        this.smtp = smtp;
        this.backstage = backstage;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.config = config;
        this.clock = clock;
    }

    void deliverAll(MailPurpose purpose) {
        backstage.actAsPortal();
        if (!smtp.isConfigured()) {
            // What is left from a time when there was a server would be stale by the time there is one again.
            outbox.discard(purpose);
        } else if (purpose != MailPurpose.DIGEST || MailTimes.isTimeForDigests(clock.now())) {
            Backstage.forEach(outbox.due(purpose), "write a mail", subject -> deliver(subject, purpose));
        }
    }

    /** A crash between the server's answer and the commit sends the mail again: twice is better than never. */
    @Transactional
    void deliver(String subject, MailPurpose purpose) {
        Person reader = new Person(subject, "");
        tenant.identify(reader);
        sequencer.takeTurnOn(UUID.nameUUIDFromBytes((purpose + subject).getBytes(StandardCharsets.UTF_8)));
        List<Outbox.Item> items = outbox.dueTo(subject, purpose);
        if (items.isEmpty()) {
            return;
        }
        Recipient recipient = recipients.own();
        boolean settled = purpose == MailPurpose.CONFIRMATION
                ? sendConfirmation(recipient)
                : sendNotices(recipient, purpose, bundles(reader, items));
        if (settled) {
            outbox.remove(items);
        } else if (outbox.postpone(items) > 0) {
            Log.errorf("Gave up mailing %s after %d tries", subject, MailTimes.MOST_FAILURES);
        }
    }

    private boolean sendConfirmation(Recipient recipient) {
        if (!recipient.awaitsConfirmation()) {
            return true;
        }
        String secret = LinkSecrets.next();
        boolean sent = send(recipient, writerFor(recipient).confirmation(secret));
        if (sent) {
            recipients.linkSent(requireNonNull(recipient.address()), secret);
        }
        return sent;
    }

    private boolean sendNotices(Recipient recipient, MailPurpose purpose, List<LetterWriter.Bundle> bundles) {
        if (bundles.isEmpty() || !recipient.isReachable()) {
            return true;
        }
        if (purpose == MailPurpose.ALERT) {
            return send(recipient, writerFor(recipient).alert(bundles));
        }
        LocalDate today = clock.today();
        boolean sent = send(recipient, writerFor(recipient).digest(bundles, today));
        if (sent) {
            recipients.digestSent(today);
        }
        return sent;
    }

    private List<LetterWriter.Bundle> bundles(Person reader, List<Outbox.Item> items) {
        List<LetterWriter.Bundle> bundles = new ArrayList<>();
        for (Caller member : memberships.of(reader)) {
            List<UUID> ids = items.stream()
                    .filter(item -> member.organisationId().equals(item.organisationId()))
                    .map(Outbox.Item::noticeId)
                    .toList();
            if (!ids.isEmpty()) {
                tenant.actAs(member);
                bundles.add(new LetterWriter.Bundle(
                        member,
                        notices.among(ids).stream()
                                .filter(notice -> !notice.isLapsed())
                                .toList()));
            }
        }
        return bundles.stream().filter(bundle -> !bundle.notices().isEmpty()).toList();
    }

    private boolean send(Recipient recipient, Letter letter) {
        try {
            smtp.send(requireNonNull(recipient.address()), letter);
            return true;
        } catch (RuntimeException failure) {
            Log.warnf("The mail server did not take a mail for %s: %s", recipient.subject(), failure.toString());
            return false;
        }
    }

    private LetterWriter writerFor(Recipient recipient) {
        return new LetterWriter(config.url(), recipient.language());
    }
}
