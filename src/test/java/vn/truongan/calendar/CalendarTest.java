package vn.truongan.calendar;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.web.DayRange;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CalendarTest {

    private static final String LEAP = "Trạm <b>; nhuận, \\ END:VEVENT";

    @Inject
    World world;

    @Inject
    Moments moments;

    @Inject
    Calendars calendars;

    @Inject
    Feeds feeds;

    @Inject
    FeedWriter writer;

    @Inject
    Memberships memberships;

    Party employer;

    @BeforeAll
    void makeSites() {
        employer = world.newEmployer();
        Api api = employer.api();
        moments.setDue(api.site(LEAP), "2096-02-29");
        moments.setDue(api.site("Eve"), "2095-12-31");
        for (String name : List.of("Mast 1", "Mast 2", "Mast 3")) {
            moments.setDue(api.site(name), "2096-02-01");
        }
        moments.setDue(world.otherEmployer.api().site("Foreign"), "2096-02-29");
    }

    @Test
    void aMonthNamesAFewAndCountsManyWithALinkToThem() {
        Visitor pages = employer.pages();
        Visitor.Page month = pages.open("/calendar?month=2096-02");

        assertThat(month.html().select(".day:not(.is-outside)")).hasSize(29);
        assertThat(month.html().select(".day").indexOf(month.html().selectFirst("#day-1")))
                .as("A Wednesday")
                .isEqualTo(2);
        assertThat(month.text("#day-29 .appointment span")).isEqualTo(LEAP);
        assertThat(month.text("#day-1 .appointment span")).isEqualTo("3 cơ sở");
        Visitor.Page list = pages.visit(month.html().select("#day-1 a").attr("href"));
        assertThat(list.text(".entry-title")).isEqualTo("Mast 1 Mast 2 Mast 3");
        assertThat(pages.visit(list.html().select(".heading a").attr("href")).text(".entry label"))
                .isEqualTo("Mast 1 Mast 2 Mast 3");
        assertThat(pages.open("/calendar?month=2096-01")
                        .html()
                        .select("a[rel=prev]")
                        .attr("href"))
                .startsWith("?month=2095-12");
        assertThat(pages.open("/calendar?month=2096-13").status()).isEqualTo(400);
        assertThat(pages.open("/calendar/entries?from=29/02/2097").status()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "2095-12-31T23:59, ''",
        "2096-01-01T00:00, Eve",
        "2096-01-01T06:59, Eve",
        "2096-02-29T00:00, 4 sites",
        "2096-03-01T00:00, 5 sites"
    })
    void aDateIsOverdueFromVietnamsMidnight(String time, String overdue) {
        List<CalendarItem> items = moments.at(time, employer.caller(), calendars::overdue);

        assertThat(items.stream().map(item -> item.title().in(Language.ENGLISH)).collect(Collectors.joining()))
                .isEqualTo(overdue);
    }

    @Test
    void visitsAndActionDeadlinesShowUntilTheyAreDone() {
        Api api = world.employer.api();
        String site = api.site("Calendar workshop");
        api.point(site, "Desk", 60, api.transmitter(site, 27.12, 27.12));
        String order = api.order(site, world.lab.api());
        assertThat(kindsOn(today(), "calendar workshop")).containsExactly(CalendarKind.MEASUREMENT, CalendarKind.VISIT);

        world.lab.api().issue(world.lab.api().draft(order, today(), Sheets.of("Desk,E,27.12,70,V/m")));
        assertThat(kindsOn(today(), "calendar workshop")).containsExactly(CalendarKind.ACTION);
    }

    @Test
    void directivesAndEquipmentShowUntilTheyAreDoneAndTheFeedNamesNoWorker() {
        Party owner = world.newEmployer();
        String site = owner.api().site("Duties");
        String day = today().plusDays(9).toString();
        Map<String, ?> demand = Map.of("kind", "INFORMATION", "text", "Why?", "deadline", day);
        String directive = expect(201, world.authority.api().post("/sites/{id}/reviews", demand, site))
                .getString("id");
        Map<String, ?> gloves = Map.of(
                "workers", List.of("Worker Nam"), "kind", "GLOVES", "issuedOn", today().toString(), "replaceBy", day);
        String issue = expect(201, owner.api().post("/sites/{id}/equipment", gloves, site))
                .getString("items[0].id");
        Visitor pages = owner.pages();
        String entries = "/calendar/entries?from=" + Formats.write(today().plusDays(1), Language.VIETNAMESE);

        assertThat(pages.open(entries).html().select(".entry-title").eachAttr("href"))
                .map(link -> link.replaceFirst("/o/[^/]+", ""))
                .containsExactly("/directives/" + directive, "/workers/equipment/" + issue);
        assertThat(world.as(owner.caller(), () -> writer.write(Language.ENGLISH)))
                .contains("Equipment to replace: Duties")
                .doesNotContain("Worker Nam");

        pages.upload(pages.open("/directives/" + directive), Map.of("text", "Because"), Map.of());
        pages.submit(pages.open("/workers/equipment/" + issue + "/return"), Map.of("reason", "Left"));
        assertThat(pages.open(entries).text(".empty")).contains("Không có mục nào phù hợp");
    }

    @Test
    void theFeedHasAllDayEventsWhoseIdsOutlastAMove() throws IOException, ParserException {
        String before = feedAt("2095-12-31T23:59");
        String after = feedAt("2096-01-01T00:00");

        assertThat(before)
                .contains("DTSTART;VALUE=DATE:20960229", "DTEND;VALUE=DATE:20960301", "DTEND;VALUE=DATE:20960101");
        assertThat(after).contains("DTSTART;VALUE=DATE:20960101");
        assertThat(values(after, "SUMMARY"))
                .containsExactly(
                        "OVERDUE since 31/12/2095 · Measurement due: Eve",
                        "Measurement due: 3 sites",
                        "Measurement due: " + LEAP);
        assertThat(values(after, "UID")).doesNotHaveDuplicates().isEqualTo(values(before, "UID"));
    }

    @Test
    void anAddressIsShownOnceAndWorksUntilItIsRevoked() {
        Visitor pages = employer.pages();
        Visitor.Page form = pages.open("/calendar/feeds");
        String address = pages.submit(form, Map.of()).text("#address");
        Visitor.Page reloaded = pages.submit(form, Map.of());

        assertThat(reloaded.status()).isEqualTo(409);
        assertThat(reloaded.html().outerHtml()).doesNotContain(address);
        assertThat(given().get(address)
                        .then()
                        .statusCode(200)
                        .contentType("text/calendar")
                        .extract()
                        .asString())
                .contains("BEGIN:VCALENDAR");

        pages.submit(pages.visit(reloaded.html().select("a[href$=revoke]").attr("href")), Map.of());
        given().get(address).then().statusCode(404);
    }

    @Test
    void anAddressEndsForGoodWithItsMakersMembership() {
        Caller viewer = employer.caller().colleague(new Person(UUID.randomUUID().toString(), "Viewer"), Role.VIEWER);
        world.join(viewer);
        String address =
                world.url + "/feeds/" + world.as(viewer, () -> feeds.create(Language.ENGLISH)) + "/calendar.ics";
        given().get(address).then().statusCode(200);

        world.as(employer.caller(), () -> {
            memberships.remove(employer.id(), viewer.person().subject());
            return viewer;
        });
        given().get(address).then().statusCode(404);
        world.join(viewer);
        given().get(address).then().statusCode(404);
    }

    private List<CalendarKind> kindsOn(LocalDate day, String words) {
        return world.as(
                        world.employer.caller(),
                        () -> calendars.search(words, null, new DayRange(day, day), Paging.ALL))
                .map(CalendarItem::kind)
                .items();
    }

    private String feedAt(String time) {
        return moments.at(time, employer.caller(), () -> writer.write(Language.ENGLISH));
    }

    private static List<String> values(String feed, String property) throws IOException, ParserException {
        return new CalendarBuilder()
                .build(new StringReader(feed)).<VEvent>getComponents("VEVENT").stream()
                        .map(event -> event.getRequiredProperty(property).getValue())
                        .toList();
    }
}
