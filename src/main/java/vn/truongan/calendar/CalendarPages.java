package vn.truongan.calendar;

import static java.util.Objects.requireNonNullElse;
import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Address;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.DayRange;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class CalendarPages {

    private static final Pattern MONTH = Pattern.compile("[12]\\d{3}-(0[1-9]|1[0-2])");

    @CheckedTemplate(basePath = "calendar")
    static class Templates {
        static native TemplateInstance month(MonthSheet sheet, List<CalendarItem> overdue, boolean canWrite);

        static native TemplateInstance entries(
                Slice<CalendarItem> entries, List<Choice> kinds, @Nullable Address orderAll);
    }

    private final Calendars calendars;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;
    private final PortalClock clock;

    CalendarPages(Calendars calendars, Tenant tenant, ListRequest list, CsvExports exports, PortalClock clock) {
        this.calendars = calendars;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("calendar")
    public TemplateInstance month() {
        LocalDate today = clock.today();
        YearMonth asked = list.filter(
                "month",
                text -> Optional.of(text).filter(MONTH.asMatchPredicate()).map(YearMonth::parse));
        YearMonth month = requireNonNullElse(asked, YearMonth.from(today));
        return Templates.month(
                MonthSheet.of(month, calendars.between(month.atDay(1), month.atEndOfMonth()), today),
                calendars.overdue(),
                canWrite());
    }

    @GET
    @Path("calendar/entries")
    public TemplateInstance entries() {
        Address orderAll = DayRange.of(list).narrow(new Address("/orders/many", Map.of("q", List.of(list.search()))));
        return Templates.entries(
                search(list.paging()),
                Choice.of(List.of(CalendarKind.values())),
                canWrite() && kind() == CalendarKind.MEASUREMENT ? orderAll : null);
    }

    @GET
    @Path("calendar/entries.csv")
    public Response export() {
        return exports.of(
                "calendar.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("calendar_day", CalendarItem::day),
                        column("calendar_kind", CalendarItem::kind),
                        column("term_site", CalendarItem::title),
                        column("calendar_detail", CalendarItem::detail),
                        column("Schedule_OVERDUE", item -> item.overdue() ? Schedule.OVERDUE : null)));
    }

    private Slice<CalendarItem> search(Paging paging) {
        return calendars.search(list.search(), kind(), DayRange.of(list), paging);
    }

    private @Nullable CalendarKind kind() {
        return list.filter("kind", CalendarKind.class);
    }

    private boolean canWrite() {
        return tenant.caller().writesAs(OrganisationKind.EMPLOYER);
    }
}
