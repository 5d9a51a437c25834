package vn.truongan.declaration;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.order.Orders;
import vn.truongan.site.DeclaredEdits;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.Declared;
import vn.truongan.status.Moment;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Takes a site, a transmitter or a point out of use, from today, and puts it back. Nothing of it is deleted. */
@ApplicationScoped
@Transactional
public class Retirements {
    private final Session session;
    private final Declarations declarations;
    private final Sites sites;
    private final Registers registers;
    private final DeclaredEdits edits;
    private final Orders orders;
    private final Statuses statuses;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Retirements(
            Session session,
            Declarations declarations,
            Sites sites,
            Registers registers,
            DeclaredEdits edits,
            Orders orders,
            Statuses statuses,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.declarations = declarations;
        this.sites = sites;
        this.registers = registers;
        this.edits = edits;
        this.orders = orders;
        this.statuses = statuses;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Retiring what is retired already changes nothing. Gives the declaration's id. */
    public UUID retire(UUID siteId, RegisterPart part, UUID subjectId, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        Declaration.Subject subject = subject(siteId, part, subjectId);
        String reason = fields.checked(fields.paragraph("reason", 2000));
        Optional<DeclarationView> earlier = declarations.at(site).stream()
                .filter(made -> made.retires(subjectId) || made.id().equals(fields.newId()))
                .findFirst();
        if (earlier.isPresent()) {
            return earlier.get().id();
        }
        if (part == RegisterPart.SITE && !orders.awaitingVisitAt(siteId).isEmpty()) {
            throw Refusal.conflict(Message.of("retirement_open_orders"));
        }
        session.persist(new Declaration(
                fields.newId(),
                site,
                subject,
                reason,
                List.of(),
                now(),
                tenant.caller().person()));
        edits.retire(part, subjectId, clock.today());
        events.record(site, EventKind.RETIRED.of(subjectId, subject.label()).because(reason));
        statuses.refresh(siteId);
        return fields.newId();
    }

    /** An exceedance that the retirement had ended begins again. */
    public DeclarationView restore(UUID declarationId) {
        DeclarationView retirement = findForChange(declarationId);
        if (retirement.state() != DeclarationState.ENDED) {
            session.find(Declaration.class, retirement.requireStanding().id()).end(now());
            edits.retire(retirement.part(), retirement.subjectId(), null);
            events.record(retirement, EventKind.RESTORED.of(retirement.subjectId(), retirement.label()));
            statuses.refresh(retirement.siteId());
        }
        return declarations.find(declarationId);
    }

    DeclarationView findForChange(UUID declarationId) {
        sites.findForChange(declarations.siteOf(declarationId));
        DeclarationView declaration = declarations.find(declarationId);
        if (declaration.kind() != Declared.RETIREMENT) {
            throw Refusal.conflict(Message.of("retirement_is_a_restriction"));
        }
        return declaration;
    }

    Declaration.Subject subject(UUID siteId, RegisterPart part, UUID id) {
        Register register = registers.findInCare(siteId);
        String label = switch (part) {
            case SITE -> register.site().name();
            case TRANSMITTER -> register.transmitter(id).name();
            case POINT -> register.point(id).name();
        };
        return new Declaration.Subject(part, id, label);
    }

    private Moment now() {
        return new Moment(clock.today(), sequencer.next());
    }
}
