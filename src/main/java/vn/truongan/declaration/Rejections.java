package vn.truongan.declaration;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.site.DeclaredEdits;
import vn.truongan.site.Sites;
import vn.truongan.status.Declared;
import vn.truongan.status.SiteHistory;
import vn.truongan.status.Statuses;
import vn.truongan.time.PortalClock;

/** An authority refuses a declaration. The register gets back what it had, and the site is replayed without it. */
@ApplicationScoped
@Transactional
public class Rejections {
    private final Session session;
    private final Declarations declarations;
    private final Sites sites;
    private final DeclaredEdits edits;
    private final Statuses statuses;
    private final EventLog events;
    private final PortalClock clock;

    Rejections(
            Session session,
            Declarations declarations,
            Sites sites,
            DeclaredEdits edits,
            Statuses statuses,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.declarations = declarations;
        this.sites = sites;
        this.edits = edits;
        this.statuses = statuses;
        this.events = events;
        this.clock = clock;
    }

    public DeclarationView reject(UUID id, Fields fields) {
        DeclarationView declaration = findForReview(id);
        if (declaration.state() != DeclarationState.REJECTED) {
            declaration.requireStanding();
            String reason = fields.checked(fields.paragraph("reason", 2000));
            events.record(
                    declaration,
                    EventKind.DECLARATION_REJECTED.of(id, declaration.label()).because(reason));
            statuses.review(declaration.siteId(), () -> {
                session.find(Declaration.class, id).reject(clock.today(), reason);
                undo(declaration);
            });
        }
        return declarations.find(id);
    }

    DeclarationView findForReview(UUID id) {
        sites.findForReview(declarations.siteOf(id));
        return declarations.find(id);
    }

    /** Minutes that the employer has edited since are left as they are. */
    private void undo(DeclarationView declaration) {
        if (declaration.kind() == Declared.RETIREMENT) {
            edits.retire(declaration.part(), declaration.subjectId(), null);
        }
        SiteHistory history = statuses.historyOf(declaration.siteId());
        for (Limit limit : declaration.limits()) {
            history.workGivenBackAt(limit.pointId())
                    .ifPresent(work -> edits.limit(limit.pointId(), work.minutesPerDay()));
        }
    }
}
