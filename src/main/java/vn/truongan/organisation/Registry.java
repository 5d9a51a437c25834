package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/**
 * Finds organisations for those who decide on them. The operator reaches all. An authority reaches the approved labs,
 * the other labs of its provinces, and the employers there for as long as they wait to be confirmed.
 */
@ApplicationScoped
@Transactional
public class Registry {

    private static final String FROM = "from Organisation o";

    record Filter(
            RegistryList list,
            String words,
            @Nullable OrganisationKind kind,
            @Nullable Standing standing,
            @Nullable Eligibility eligibility,
            @Nullable Province province) {

        static Filter of(RegistryList list) {
            return new Filter(list, "", null, null, null, null);
        }

        Condition condition() {
            return TaxCode.tryParse(words)
                    .map(code -> Condition.of("o.taxCode = :code", "code", code))
                    .orElseGet(() -> Condition.search("o.search", words))
                    .and(list.condition())
                    .and("o.kind = :kind", "kind", kind)
                    .and("o.standing = :standing", "standing", standing)
                    .and("o.eligibility = :eligibility", "eligibility", eligibility)
                    .and("o.province = :province", "province", province == null ? null : province.code());
        }
    }

    public record Count(RegistryList list, long organisations) {}

    private final Lists lists;
    private final Organisations organisations;
    private final DecisionRecords decisions;
    private final Memberships memberships;
    private final Tenant tenant;

    Registry(
            Lists lists,
            Organisations organisations,
            DecisionRecords decisions,
            Memberships memberships,
            Tenant tenant) {
        this.lists = lists;
        this.organisations = organisations;
        this.decisions = decisions;
        this.memberships = memberships;
        this.tenant = tenant;
    }

    /** That the organisation with this alias has a claim to its tax code which was not refused. */
    static Condition claims(String alias) {
        return Condition.of(
                "coalesce(%1$s.standingBeforeSuspension, %1$s.standing) <> :refused".formatted(alias),
                "refused",
                Standing.REFUSED);
    }

    Slice<RegistryEntry> search(Filter filter, Paging paging) {
        if (!listsOfCaller().contains(filter.list())) {
            tenant.caller().require(OrganisationKind.OPERATOR);
        }
        return lists.slice(
                        Organisation.class,
                        FROM,
                        reach().and(inCareIfWaiting(filter.list())).and(filter.condition()),
                        filter.list().order(),
                        paging)
                .map(Organisation::entry);
    }

    List<Count> counts() {
        Condition reach = reach();
        return listsOfCaller().stream()
                .map(list -> new Count(
                        list,
                        lists.one(
                                        Long.class,
                                        "select count(*) " + FROM,
                                        reach.and(inCareIfWaiting(list)).and(list.condition()))
                                .orElseThrow()))
                .toList();
    }

    public Profile profile(UUID id) {
        Organisation found = lists.one(Organisation.class, FROM, reach().and("o.id = :id", "id", id))
                .orElseThrow(Refusal::notFound);
        RegistryEntry entry = found.entry();
        Caller caller = tenant.caller();
        boolean inCare = decidesOn(entry.organisation());
        boolean mayDecide = inCare && caller.writesAs(caller.kind());
        List<RegistryEntry> rivals = byOperator() ? rivalsOf(entry.organisation()) : List.of();
        return new Profile(
                entry,
                found.provinces(),
                byOperator() ? memberships.adminNames(id) : List.of(),
                rivals,
                inCare ? decisions.on(id) : List.of(),
                Stream.of(DecisionKind.values())
                        .filter(kind -> mayDecide && kind.isOpenFor(entry, byOperator(), rivals))
                        .toList());
    }

    void requireDecider() {
        tenant.caller().requireWriter(byOperator() ? OrganisationKind.OPERATOR : OrganisationKind.AUTHORITY);
    }

    /** The head office settles which authority decides, wherever the organisation works. */
    boolean decidesOn(OrganisationView subject) {
        return byOperator() || overseenCodes().stream().anyMatch(code -> code.equals(subject.province()));
    }

    private List<RegistryEntry> rivalsOf(OrganisationView claimant) {
        if (claimant.taxCode() == null) {
            return List.of();
        }
        Condition rival = claims("o")
                .and("o.taxCode = :code", "code", claimant.taxCode())
                .and("o.id <> :id", "id", claimant.id());

        return lists.slice(Organisation.class, FROM, rival, "o.createdAt, o.id", Paging.ALL)
                .map(Organisation::entry)
                .items();
    }

    private List<RegistryList> listsOfCaller() {
        return byOperator() ? List.of(RegistryList.values()) : List.of(RegistryList.WAITING, RegistryList.LABS);
    }

    private Condition reach() {
        if (byOperator()) {
            return Condition.ALWAYS;
        }
        tenant.caller().require(OrganisationKind.AUTHORITY);
        return Condition.of("""
                o.noticeNumber is not null
                or (o.province in :overseen and (o.kind = LAB or (o.kind = EMPLOYER and o.standing = UNVERIFIED)))
                """, "overseen", overseenCodes());
    }

    /** Nobody waits for an authority that cannot decide on them. */
    private Condition inCareIfWaiting(RegistryList list) {
        return list != RegistryList.WAITING || byOperator()
                ? Condition.ALWAYS
                : Condition.of("o.province in :overseen", "overseen", overseenCodes());
    }

    private List<String> overseenCodes() {
        return organisations.jurisdiction().stream().map(Province::code).toList();
    }

    private boolean byOperator() {
        return tenant.caller().is(OrganisationKind.OPERATOR);
    }
}
