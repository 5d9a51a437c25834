package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.SiteRef;
import vn.truongan.order.OrderState;
import vn.truongan.order.OrderView;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Finds surveys: a lab's own, and for others the issued ones of sites in their care. */
@ApplicationScoped
@Transactional
public class Surveys {

    private static final String FROM = "from Survey v";

    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;

    Surveys(Lists lists, Sequencer sequencer, Tenant tenant) {
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
    }

    public SurveyView find(UUID id) {
        return lists.one(Survey.class, FROM, withId(id))
                .orElseThrow(Refusal::notFound)
                .view();
    }

    public Slice<SurveyView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("v.siteId = :site", "site", siteId), paging);
    }

    public Slice<SurveyView> search(
            String words, @Nullable SurveyState state, @Nullable Verdict verdict, Paging paging) {
        return slice(
                Condition.search("v.search", words)
                        .and("v.state = :state", "state", state)
                        .and("v.verdict = :verdict", "verdict", verdict),
                paging);
    }

    /** The drafts that can still be issued. */
    public Slice<SurveyView> awaitingIssue(Paging paging) {
        return slice(Condition.of("""
                v.state = DRAFT and exists (from MeasurementOrder o where o.id = v.orderId and o.state in (ACCEPTED, REVISING))
                """), paging);
    }

    public List<SurveyView> ofOrder(UUID orderId) {
        return slice(Condition.of("v.orderId = :order", "order", orderId), Paging.ALL)
                .items();
    }

    UUID revisionOf(UUID id) {
        return lists.one(UUID.class, "select v.id " + FROM, reach().and("v.revises = :id", "id", id))
                .orElseThrow(Refusal::notFound);
    }

    Optional<SurveyView> standingFor(OrderView order) {
        return slice(Condition.of("v.orderId = :order and v.state = ISSUED", "order", order.id()), Paging.ALL)
                .items()
                .stream()
                .findFirst();
    }

    /** A revision may bring the same file again, to be judged against a corrected register or instrument. */
    Optional<UUID> sameUpload(OrderView order, String fingerprint) {
        Condition same = Condition.of(order.state() == OrderState.REVISING ? "v.state = DRAFT" : "v.state <> WITHDRAWN")
                .and("v.orderId = :order", "order", order.id())
                .and("v.fingerprint = :fingerprint", "fingerprint", fingerprint);
        Condition stillOfUse = order.state().isOpen() ? Condition.of("v.state <> SUPERSEDED") : Condition.ALWAYS;
        return slice(same.and(stillOfUse), Paging.first(1)).items().stream()
                .findFirst()
                .map(SurveyView::id);
    }

    /** The survey, for its lab to change, once other changes to its site have ended. */
    SurveyView findForChange(UUID id) {
        SiteRef site = siteOf(id);
        tenant.caller().requireWriter(OrganisationKind.LAB);
        sequencer.takeTurnAt(site.employerId(), site.siteId());
        return find(id);
    }

    /** The survey, with its site held as it is until this transaction ends. */
    SurveyView findAndHoldStill(UUID id) {
        SiteRef site = siteOf(id);
        sequencer.holdStillAt(site.employerId(), site.siteId());
        return find(id);
    }

    private SiteRef siteOf(UUID id) {
        return lists.one(SiteRef.class, "select v.employerId, v.siteId " + FROM, withId(id))
                .orElseThrow(Refusal::notFound);
    }

    private Slice<SurveyView> slice(Condition where, Paging paging) {
        return lists.slice(Survey.class, FROM, reach().and(where), "v.measuredOn desc, v.uploadedAt desc, v.id", paging)
                .map(Survey::view);
    }

    private Condition withId(UUID id) {
        return reach().and("v.id = :id", "id", id);
    }

    private Condition reach() {
        Caller caller = tenant.caller();
        if (caller.is(OrganisationKind.LAB)) {
            return Condition.of("v.labId = :caller", "caller", caller.organisationId());
        }
        Condition sites = Sites.inCareOf(caller);
        return new Condition(
                "v.state <> DRAFT and exists (from Site s where s.id = v.siteId and " + sites.hql() + ")",
                sites.parameters());
    }
}
