package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.hibernate.Session;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Paging;
import vn.truongan.storage.SearchText;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;

/** Conditions on a status {@code t} that find the caller's sites by way of an index. */
@ApplicationScoped
@Transactional
public class StatusSearch {

    /** Beyond so many, a page of matches is found sooner by reading the list in its order, and they go uncounted. */
    private static final int MOST_MATCHES = 1000;

    /**
     * The sites in the caller's care that have some words.
     *
     * @param matches counted up to one more than the most; empty if there were no words to look for
     */
    public record Found(Condition sites, OptionalInt matches) {

        /**
         * Gives a page of these sites the length of its list.
         *
         * @param narrowed whether something besides the words narrows the list
         */
        public <T> Slice<T> slice(List<T> items, Paging paging, boolean narrowed, LongSupplier count) {
            if (narrowed || matches.isEmpty()) {
                return Slice.of(items, paging, count);
            }
            if (matches.getAsInt() <= MOST_MATCHES) {
                return Slice.of(items, paging, matches::getAsInt);
            }
            return items.size() == paging.size() && paging.offset() + items.size() <= MOST_MATCHES
                    ? new Slice<>(items, MOST_MATCHES, paging, /* longer= */ true)
                    : Slice.of(items, paging, count);
        }
    }

    private final Session session;
    private final Organisations organisations;
    private final Tenant tenant;

    StatusSearch(Session session, Organisations organisations, Tenant tenant) {
        this.session = session;
        this.organisations = organisations;
        this.tenant = tenant;
    }

    /** Picks one page from the statuses alone, for an order that no index gives in full. */
    public static Condition pageOf(Condition where, String order, Paging paging) {
        return paging.equals(Paging.ALL)
                ? where
                : where.within("t.siteId in (select t.siteId from SiteStatus t where %s order by " + order
                        + paging.clause() + ")");
    }

    /** It serves for a period as well. */
    public Condition inCare() {
        Caller caller = tenant.caller();
        return switch (caller.kind()) {
            case EMPLOYER -> Condition.of("t.employerId = :caller", "caller", caller.organisationId());
            case AUTHORITY -> in(organisations.jurisdiction());
            case LAB, OPERATOR -> Condition.NEVER;
        };
    }

    public Found withWords(String query) {
        List<String> words = SearchText.words(query);
        if (words.isEmpty()) {
            return new Found(inCare(), OptionalInt.empty());
        }
        List<UUID> ids = session
                .createNativeQuery("select sites_with_words(:words, :most)", Object.class)
                .setParameter("words", words.toArray(String[]::new))
                .setParameter("most", MOST_MATCHES + 1)
                .getResultList()
                .stream()
                .map(UUID.class::cast)
                .toList();
        Condition matching = ids.size() > MOST_MATCHES ? SiteFilter.hasWords(query) : Condition.among("t.siteId", ids);
        return new Found(inCare().and(matching), OptionalInt.of(ids.size()));
    }

    /** Several codes, which are the portal's own, are written out so that the plan knows how much they cover. */
    private static Condition in(List<Province> provinces) {
        return switch (provinces.size()) {
            case 0 -> Condition.NEVER;
            case 1 ->
                Condition.of(
                        "t.province = :overseen", "overseen", provinces.get(0).code());
            default ->
                Condition.of(provinces.stream()
                        .map(Province::code)
                        .collect(Collectors.joining("', '", "t.province in ('", "')")));
        };
    }
}
