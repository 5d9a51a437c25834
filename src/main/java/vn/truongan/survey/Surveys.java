package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

/** Finds surveys: those that the caller made, and the issued ones of sites in its care. */
@ApplicationScoped
@Transactional
public class Surveys {

    private static final String FROM = "from Survey v";

    record Parties(UUID labId, UUID employerId, UUID siteId) {}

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

    /** Without the employer's own drafts. */
    public Slice<SurveyView> issuedAt(UUID siteId, Paging paging) {
        return slice(Condition.of("v.siteId = :site and v.state <> DRAFT", "site", siteId), paging);
    }

    public Slice<SurveyView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("v.siteId = :site", "site", siteId), paging);
    }

    public Slice<SurveyView> search(
            String words, @Nullable SurveyState state, @Nullable Verdict verdict, Paging paging) {
        return search(new SurveyFilter(words, state, verdict, null), paging);
    }

    public Slice<SurveyView> search(SurveyFilter filter, Paging paging) {
        return slice(filter.condition(), paging);
    }

    /** Entries that the authority has rejected since then, at sites that have had no result after that. */
    public Slice<SurveyView> rejectedAndNotReplaced(Instant since, Paging paging) {
        return slice(Condition.of("""
                v.rejected and v.withdrawnAt >= :since and not exists (
                    from Survey later
                    where later.siteId = v.siteId and later.state = ISSUED and later.issuedAt > v.withdrawnAt)
                """, "since", since), paging);
    }

    /** The drafts that can still be issued. */
    public Slice<SurveyView> awaitingIssue(Paging paging) {
        return slice(Condition.of("""
                v.state = DRAFT and exists (from MeasurementOrder o where o.id = v.orderId and o.state in (ACCEPTED, REVISING))
                """), paging);
    }

    public Map<UUID, SurveyView> byId(List<UUID> ids) {
        return slice(Condition.among("v.id", ids), Paging.ALL).items().stream()
                .collect(Collectors.toMap(SurveyView::id, survey -> survey));
    }

    public List<SurveyView> ofOrder(UUID orderId) {
        return slice(Condition.of("v.orderId = :order", "order", orderId), Paging.ALL)
                .items();
    }

    UUID revisionOf(UUID id) {
        return lists.one(UUID.class, "select v.id " + FROM, reach().and("v.revises = :id", "id", id))
                .orElseThrow(Refusal::notFound);
    }

    /** The survey that the mandate's next one will supersede. */
    Optional<SurveyView> underRevision(Mandate mandate) {
        return mandate.revisionReason() == null
                ? Optional.empty()
                : first(madeUnder(mandate).and(Condition.of("v.state = ISSUED")));
    }

    /** A revision may bring the same file again, to be judged against a corrected register or instrument. */
    Optional<UUID> sameUpload(Mandate mandate, String fingerprint) {
        Condition same = madeUnder(mandate)
                .and(Condition.of(mandate.revisionReason() == null ? "v.state <> WITHDRAWN" : "v.state = DRAFT"))
                .and("v.fingerprint = :fingerprint", "fingerprint", fingerprint);
        Condition stillOfUse = mandate.whyClosed().isEmpty() ? Condition.of("v.state <> SUPERSEDED") : Condition.ALWAYS;
        return first(same.and(stillOfUse)).map(SurveyView::id);
    }

    /** The survey, for whoever made it to change, once other changes to its site have ended. */
    public SurveyView findForChange(UUID id) {
        Parties site = partiesOf(id);
        tenant.caller()
                .requireWriter(
                        site.labId().equals(site.employerId()) ? OrganisationKind.EMPLOYER : OrganisationKind.LAB);
        sequencer.takeTurnAt(site.employerId(), site.siteId());
        return find(id);
    }

    /** The survey, with its site held as it is until this transaction ends. */
    SurveyView findAndHoldStill(UUID id) {
        Parties site = partiesOf(id);
        sequencer.holdStillAt(site.employerId(), site.siteId());
        return find(id);
    }

    Parties partiesOf(UUID id) {
        return lists.one(Parties.class, "select v.labId, v.employerId, v.siteId " + FROM, withId(id))
                .orElseThrow(Refusal::notFound);
    }

    private static Condition madeUnder(Mandate mandate) {
        MandateRef ref = mandate.ref();
        return Condition.of(
                ref.isOrder() ? "v.orderId = :mandate" : "v.siteId = :mandate and v.orderId is null",
                "mandate",
                ref.id());
    }

    private Optional<SurveyView> first(Condition where) {
        return slice(where, Paging.first(1)).items().stream().findFirst();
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
        if (caller.is(OrganisationKind.EMPLOYER)) {
            return Condition.of(
                    "v.employerId = :caller and (v.state <> DRAFT or v.labId = :caller)",
                    "caller",
                    caller.organisationId());
        }
        Condition sites = Sites.inCareOf(caller);
        return new Condition(
                "v.state <> DRAFT and exists (from Site s where s.id = v.siteId and " + sites.hql() + ")",
                sites.parameters());
    }
}
