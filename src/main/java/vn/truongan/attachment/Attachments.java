package vn.truongan.attachment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Attachments {
    public static final int MAX_MEGABYTES = 20;

    private static final String FROM = "from Attachment f join Site s on s.id = f.siteId";
    private static final String SELECTION = """
            select f.id, f.employerId, f.siteId, f.purpose, f.subjectId, f.name, f.note, f.bytes, f.sha256,
                   f.addedBy, f.addedAt
            """ + FROM;

    private final Session session;
    private final Lists lists;
    private final Sites sites;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Attachments(Session session, Lists lists, Sites sites, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.sites = sites;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Notes the first file that cannot be kept as a problem of the form's "file" field. */
    public static void check(Fields fields, List<Upload> files) {
        for (Upload file : files) {
            if (file.content().length > MAX_MEGABYTES << 20) {
                fields.reject("file", Message.of("attachment_too_large", file.fileName(), MAX_MEGABYTES));
            } else if (!FileKind.allows(file)) {
                fields.reject("file", Message.of("attachment_wrong_kind", file.fileName()));
            }
        }
    }

    /** Keeps files that passed {@link #check}. The caller has its turn on the site. The same file is kept once. */
    public void add(AtSite site, Purpose purpose, UUID subjectId, List<Upload> files, @Nullable String note) {
        for (Upload file : files) {
            UUID id = UUID.nameUUIDFromBytes(
                    (subjectId + purpose.name() + file.sha256()).getBytes(StandardCharsets.UTF_8));
            if (lists.one(AttachmentView.class, SELECTION, withId(id)).isEmpty()) {
                AttachmentView view = new AttachmentView(
                        id,
                        site.employerId(),
                        site.siteId(),
                        purpose,
                        subjectId,
                        file.fileName(),
                        note,
                        file.content().length,
                        file.sha256(),
                        tenant.caller().person().name(),
                        clock.now());
                session.persist(new Attachment(view, file.content()));
                events.record(site, EventKind.FILE_ATTACHED.of(id, view.name()).with(view));
            }
        }
    }

    public AttachmentView find(UUID id) {
        return lists.one(AttachmentView.class, SELECTION, withId(id)).orElseThrow(Refusal::notFound);
    }

    public byte[] contentOf(AttachmentView file) {
        return lists.one(byte[].class, "select f.content " + FROM, withId(file.id()))
                .orElseThrow(Refusal::notFound);
    }

    public List<AttachmentView> of(AtSite site, UUID subjectId) {
        return slice(site, Condition.of("f.subjectId = :subject", "subject", subjectId), Paging.ALL)
                .items();
    }

    public Slice<AttachmentView> search(AtSite site, String words, @Nullable Purpose purpose, Paging paging) {
        return slice(site, Condition.search("f.search", words).and("f.purpose = :purpose", "purpose", purpose), paging);
    }

    public AttachmentView findRemovable(UUID id) {
        sites.findForChange(find(id).siteId());
        AttachmentView file = find(id);
        if (!file.purpose().isRemovable()) {
            throw Refusal.conflict(Message.of("attachment_stays"));
        }
        return file;
    }

    /** The site's history keeps the file's name and hash. */
    public AttachmentView remove(UUID id) {
        AttachmentView file = findRemovable(id);
        session.createMutationQuery("delete Attachment where id = :id")
                .setParameter("id", id)
                .executeUpdate();
        events.record(file, EventKind.FILE_REMOVED.of(id, file.name()).with(file));
        return file;
    }

    private Slice<AttachmentView> slice(AtSite site, Condition where, Paging paging) {
        Condition atSite = Sites.inCareOf(tenant.caller()).and("f.siteId = :site", "site", site.siteId());
        return lists.slice(AttachmentView.class, SELECTION, atSite.and(where), "f.addedAt desc, f.name, f.id", paging);
    }

    private Condition withId(UUID id) {
        return Sites.inCareOf(tenant.caller()).and("f.id = :id", "id", id);
    }
}
