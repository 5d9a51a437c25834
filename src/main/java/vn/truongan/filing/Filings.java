package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.report.paper.Paper;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Finds filings: the caller's own, and for an authority those to its provinces. */
@ApplicationScoped
@Transactional
public class Filings {
    private static final String LATEST = """
            not exists (from Filing n
                        where n.filerId = f.filerId and n.year = f.year and n.province = f.province and n.number > f.number)
            """;
    private static final String SELECTION = """
            select f.id, f.filerId, f.filerKind, f.filerName, f.province, f.year, f.number,
                case when %s then true else false end,
                f.late, f.note, f.figures, f.submittedBy, f.submittedAt, f.state, f.deciderName, f.decidedAt, f.reason
            from Filing f
            """.formatted(LATEST);

    private final Lists lists;
    private final Tenant tenant;

    Filings(Lists lists, Tenant tenant) {
        this.lists = lists;
        this.tenant = tenant;
    }

    public FilingView find(UUID id) {
        return lists.one(FilingView.class, SELECTION, withId(id)).orElseThrow(Refusal::notFound);
    }

    List<FilingView> among(List<UUID> ids) {
        return lists.slice(
                        FilingView.class, SELECTION, reach().and("f.id in :ids", "ids", ids), "f.province", Paging.ALL)
                .items();
    }

    /** Latest first. */
    List<FilingView> versionsOf(FilingView filing) {
        Condition same = reach().and("f.filerId = :filer", "filer", filing.filerId())
                .and("f.year = :year", "year", filing.year())
                .and("f.province = :province", "province", filing.province());
        return lists.slice(FilingView.class, SELECTION, same, "f.number desc", Paging.ALL)
                .items();
    }

    /** Those that no later version has replaced, longest waiting first. */
    Slice<FilingView> latestIn(FilingState state, Paging paging) {
        Condition where = reach().and(Condition.of(LATEST)).and(Condition.is("f.state", state));
        return lists.slice(FilingView.class, SELECTION, where, "f.submittedAt, f.id", paging);
    }

    Paper pdf(UUID id) {
        return Paper.pdf(fileName(find(id)), file("f.pdf", id));
    }

    Paper workbook(UUID id) {
        return Paper.xlsx(fileName(find(id)), file("f.xlsx", id));
    }

    private byte[] file(String column, UUID id) {
        return lists.one(byte[].class, "select " + column + " from Filing f", withId(id))
                .orElseThrow();
    }

    private static String fileName(FilingView filing) {
        return "bao-cao-nam-" + filing.year() + "-tinh-" + filing.province() + "-lan-" + filing.number();
    }

    private Condition withId(UUID id) {
        return reach().and("f.id = :id", "id", id);
    }

    private Condition reach() {
        Caller caller = tenant.caller();
        String hql = caller.is(OrganisationKind.AUTHORITY)
                ? "f.province in (select p from Organisation a join a.provinces p where a.id = :caller)"
                : "f.filerId = :caller";
        return Condition.of(hql, "caller", caller.organisationId());
    }
}
