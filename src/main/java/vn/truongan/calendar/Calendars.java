package vn.truongan.calendar;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.DayRange;

/** Reads the caller's calendar. However many sites it has, a day holds a few items. */
@ApplicationScoped
@Transactional
class Calendars {

    /** More of one kind than this are shown as a count. */
    private static final int MOST_NAMED = 2;

    private static final String NAMED_OR_COUNTED = """
            select kind, falls_on, record_id, site_name, detail, alike
            from (select e.*, count(*) over (partition by %1$s) alike,
                         row_number() over (partition by %1$s order by falls_on) place
                  from calendar_entry e
                  where employer_id = :employer and falls_on between :first and :last) counted
            where alike <= :mostNamed or place = 1
            order by falls_on, kind, search, record_id
            """;

    private record Row(String kind, LocalDate day, UUID recordId, String siteName, String detail, long alike) {

        CalendarKind of() {
            return CalendarKind.valueOf(kind);
        }

        CalendarItem named(LocalDate today) {
            return CalendarItem.one(of(), day, recordId, siteName, detail, today);
        }
    }

    private final Session session;
    private final Lists lists;
    private final Tenant tenant;
    private final PortalClock clock;

    Calendars(Session session, Lists lists, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    List<CalendarItem> between(LocalDate first, LocalDate last) {
        LocalDate today = clock.today();
        return rows("kind, falls_on", first, last)
                .map(row -> row.alike <= MOST_NAMED
                        ? row.named(today)
                        : CalendarItem.several(row.of(), row.day, row.alike, today))
                .toList();
    }

    /** Of any month, the most pressing kind first. */
    List<CalendarItem> overdue() {
        LocalDate today = clock.today();
        return rows("kind", LocalDate.EPOCH, today.minusDays(1))
                .filter(row -> row.of().isOverdue(row.day, today))
                .map(row -> row.alike <= MOST_NAMED
                        ? row.named(today)
                        : CalendarItem.severalOverdue(row.of(), row.day, row.alike, today))
                .sorted(Comparator.comparing(CalendarItem::kind))
                .toList();
    }

    Slice<CalendarItem> search(String words, @Nullable CalendarKind kind, DayRange days, Paging paging) {
        Condition where = Condition.of("e.employerId = :employer", "employer", employer())
                .and(Condition.search("e.search", words))
                .and("e.kind = :kind", "kind", kind)
                .and(days.holdsFor("e.fallsOn"));
        return lists.slice(
                        CalendarEntry.class,
                        "from CalendarEntry e",
                        where,
                        "e.fallsOn, e.kind, e.search, e.recordId",
                        paging)
                .map(entry -> entry.item(clock.today()));
    }

    private Stream<Row> rows(String alikeIn, LocalDate first, LocalDate last) {
        return session
                .createNativeQuery(NAMED_OR_COUNTED.formatted(alikeIn), Row.class)
                .setParameter("employer", employer())
                .setParameter("first", first)
                .setParameter("last", last)
                .setParameter("mostNamed", MOST_NAMED)
                .getResultList()
                .stream();
    }

    private UUID employer() {
        return tenant.caller().require(OrganisationKind.EMPLOYER).organisationId();
    }
}
