package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Tenant;

/** Posts notices, and queues their mail in the same transaction. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Noticeboard {

    private static final UUID LOCK = UUID.nameUUIDFromBytes("noticeboard".getBytes(StandardCharsets.UTF_8));

    private final Session session;
    private final Sequencer sequencer;
    private final Outbox outbox;
    private final Tenant tenant;

    Noticeboard(Session session, Sequencer sequencer, Outbox outbox, Tenant tenant) {
        this.session = session;
        this.sequencer = sequencer;
        this.outbox = outbox;
        this.tenant = tenant;
    }

    /** One job posts at a time, on any replica, so positions rise in the order in which notices appear. */
    void takeTurn() {
        sequencer.takeTurnOn(LOCK);
    }

    /** For the organisation that the job acts for. The records are those that {@link Presents} looks up. */
    void post(UUID id, Tidings tidings, @Nullable UUID siteId, List<UUID> recordIds) {
        session.createNativeMutationQuery("""
                        insert into notice (id, organisation_id, kind, event, stage, site_id, record_ids, records,
                                            subject, label, reason, party, path, search, happened_at)
                        values (:id, :organisation, :kind, :event, :stage, :site, :recordIds, :records,
                                :subject, :label, :reason, :party, :path, :search, :happenedAt)
                        """)
                .setParameter("id", id)
                .setParameter("organisation", tenant.caller().organisationId())
                .setParameter("kind", tidings.kind().name())
                .setParameter("event", nameOf(tidings.event()), String.class)
                .setParameter("stage", nameOf(tidings.stage()), String.class)
                .setParameter("site", siteId, UUID.class)
                .setParameter("recordIds", recordIds.toArray(UUID[]::new))
                .setParameter("records", tidings.records())
                .setParameter("subject", tidings.subject())
                .setParameter("label", tidings.label(), String.class)
                .setParameter("reason", tidings.reason(), String.class)
                .setParameter("party", tidings.party(), String.class)
                .setParameter("path", tidings.path())
                .setParameter("search", tidings.searchText())
                .setParameter("happenedAt", tidings.happenedAt())
                .executeUpdate();
        if (tidings.kind() == NoticeKind.EXCEEDANCE) {
            outbox.queueForMembers(id, MailPurpose.ALERT, tidings.happenedAt());
        } else if (tidings.stage() != null) {
            outbox.queueForMembers(id, MailPurpose.DIGEST, MailTimes.morningOf(tidings.happenedAt()));
        } else {
            outbox.queueForMembers(id, MailPurpose.DIGEST, MailTimes.morningAfter(tidings.happenedAt()));
        }
    }

    /** Whether the organisation that the job acts for has a notice of each of these records. */
    boolean hasToldOf(List<UUID> recordIds) {
        return session.createNativeQuery("""
                        select not exists (select from unnest(:records) wanted (id)
                                           where not exists (select from notice
                                                             where organisation_id = :organisation
                                                               and wanted.id = any(record_ids)))
                        """, Boolean.class)
                .setParameter("records", recordIds.toArray(UUID[]::new))
                .setParameter("organisation", tenant.caller().organisationId())
                .getSingleResult();
    }

    private static @Nullable String nameOf(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.name();
    }
}
