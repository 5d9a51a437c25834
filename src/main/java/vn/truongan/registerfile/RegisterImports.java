package vn.truongan.registerfile;

import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Previews a file, and then applies all of it or none. */
@ApplicationScoped
@Transactional
public class RegisterImports {
    /** Each changed site is replayed by itself, and 20,000 of them can outlast the usual limit. */
    private static final int SECONDS_TO_APPLY = 30 * 60;

    private static final Duration KEPT = Duration.ofDays(1);

    private final Session session;
    private final Lists lists;
    private final ImportPlanner planner;
    private final ImportWriter writer;
    private final ImportLines lines;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    RegisterImports(
            Session session,
            Lists lists,
            ImportPlanner planner,
            ImportWriter writer,
            ImportLines lines,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.planner = planner;
        this.writer = writer;
        this.lines = lines;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Keeps nothing of a file that has problems. The fields answer its ambiguities. */
    public UUID preview(Upload file, Fields fields) {
        UUID id = hold(file, fields, List.of());
        answer(id, fields);
        return id;
    }

    /** Keeps a file while its sender answers. The same form with the same file is the same import. */
    UUID hold(Upload file, Fields fields, List<Ambiguity.Doubt> doubts) {
        Caller employer = tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        UUID id = UUID.nameUUIDFromBytes((fields.newId() + file.sha256()).getBytes(StandardCharsets.UTF_8));
        sequencer.takeTurnOn(id);
        session.createNativeMutationQuery(
                        "delete from register_import where employer_id = :employer and sent_at < :limit")
                .setParameter("employer", employer.organisationId())
                .setParameter("limit", clock.now().minus(KEPT))
                .executeUpdate();
        if (session.find(RegisterImport.class, id) == null) {
            session.persist(new RegisterImport(id, employer.organisationId(), file, doubts, clock.now()));
        }
        return id;
    }

    List<Ambiguity.Doubt> doubts(UUID id) {
        findForChange(id);
        return session.find(RegisterImport.class, id).doubts();
    }

    void answer(UUID id, Fields fields) {
        if (!findForChange(id).isApplied()) {
            examine(id, ImportAnswers.read(fields));
        }
    }

    /** Compares the same file with the register as it now is. */
    void previewAgain(UUID id) {
        if (!findForChange(id).isApplied()) {
            examine(id, session.find(RegisterImport.class, id).answers());
        }
    }

    /**
     * Refuses unless the file would still make exactly the changes that were previewed. Applying again changes nothing.
     *
     * @param seen the fingerprint of the preview that the caller saw; null for the latest
     */
    @Transactional
    @TransactionConfiguration(timeout = SECONDS_TO_APPLY)
    public void apply(UUID id, @Nullable String seen) {
        ImportView view = findForChange(id);
        if (view.isApplied()) {
            return;
        }
        String previewed = view.requireSummary().fingerprint();
        RegisterImport held = session.find(RegisterImport.class, id);
        RegisterFile file = held.read(held.answers());
        sequencer.takeTurnAtAllSitesOf(tenant.caller().organisationId());
        ImportSummary done = planner.plan(file, writer::write);
        if (!done.fingerprint().equals(previewed) || (seen != null && !seen.equals(previewed))) {
            throw Refusal.conflict(Message.of("import_stale"));
        }
        session.find(RegisterImport.class, id).applied(clock.now());
        events.record(EventKind.REGISTER_IMPORTED.of(id, view.fileName()).with(Map.of("counts", done.counts())));
    }

    public ImportView find(UUID id) {
        Condition own = Condition.of("i.id = :id", "id", id)
                .and("i.employerId = :caller", "caller", tenant.caller().organisationId());
        return lists.one(ImportView.class, "select i.id, i.fileName, i.summary, i.appliedAt from RegisterImport i", own)
                .orElseThrow(Refusal::notFound);
    }

    Slice<PlannedChange> changes(UUID id, ImportLines.Filter filter, Paging paging) {
        return lines.search(find(id).id(), filter, paging);
    }

    private ImportView findForChange(UUID id) {
        find(id);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        sequencer.takeTurnOn(id);
        return find(id);
    }

    private void examine(UUID id, ImportAnswers answers) {
        RegisterFile file = session.find(RegisterImport.class, id).read(answers);
        ImportSummary summary = planner.plan(file, lines.replacing(id));
        session.find(RegisterImport.class, id).previewed(answers, summary);
    }
}
