package vn.truongan.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.report.Printed;
import vn.truongan.task.Agenda;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.time.PortalClock;

/** An employer with its head office and one site in Hưng Yên, and another site in the south. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FilingTest {
    private static final int YEAR = today().getYear();
    private static final int LAST_YEAR = YEAR - 1;

    @Inject
    World world;

    @Inject
    Agenda agenda;

    @Inject
    PortalClock clock;

    Party employer;
    Api api;
    String north;

    /** The northern site failed at the end of last year, and passed today. */
    @BeforeAll
    void workForTwoYears() {
        employer = world.newEmployer();
        api = employer.api();
        north = api.site("Northern mast");
        api.survey(
                north,
                world.lab.api(),
                LocalDate.of(LAST_YEAR, 12, 31),
                Sheets.of("Desk,E,27.12,7,V/m", "Press,E,27.12,70,V/m"));
        String pass =
                api.survey(north, world.lab.api(), today(), Sheets.of("Desk,E,27.12,7,V/m", "Press,E,27.12,9,V/m"));
        api.transmitter(north, 27.12, 27.12);
        String action = api.read("/sites/{id}/actions", north).getString("items[0].id");
        String day = today().toString();
        expect(
                201,
                api.post(
                        "/actions/{id}/entries",
                        Map.of("kind", "HEALTH_CHECK", "description", "Clinic", "workers", 4, "doneOn", day),
                        action));
        expect(201, api.post("/disclosures", Map.of("surveyIds", List.of(pass), "toldOn", day, "method", "POSTED")));
        expect(
                201,
                api.post(
                        "/sites/{id}/equipment",
                        Map.of(
                                "workers",
                                List.of("An", "Bình"),
                                "kind",
                                "GLOVES",
                                "quantity",
                                3,
                                "issuedOn",
                                day,
                                "replaceBy",
                                today().plusYears(1).toString()),
                        north));
        String south = expect(
                        201, api.post("/sites", Map.of("name", "Southern plant", "province", "79", "address", "Dĩ An")))
                .getString("id");
        expect(200, api.post("/sites/{id}/retire", Map.of("reason", "Closed"), south));
    }

    @Test
    void eachProvinceGetsItsOwnReportAndItStaysAsSubmitted() throws IOException, SQLException {
        // Someone who joins on the year's last day is past the deadline, and is not chased.
        assertThat(tasksOn(employer, LocalDate.of(YEAR, 12, 1)).contains("Submit the yearly report of " + YEAR))
                .isEqualTo(today().isBefore(LocalDate.of(YEAR, 12, 31)));
        assertThat(roll(world.authority, YEAR).getList("items.state")).containsExactly("NOT_FILED");

        Visitor.Page check = employer.pages().open("/reports/submit");
        employer.pages().submit(check, Map.of());
        assertThat(employer.pages().submit(check, Map.of()).status()).isEqualTo(200);

        assertThat(api.read("/reports").getList("items.versions")).containsExactly(1, 1);
        assertThat(tasksOn(employer, LocalDate.of(YEAR, 12, 1))).noneMatch(task -> task.contains("yearly report"));
        String id = roll(world.authority, YEAR).getString("items[0].filingId");
        api.site("Added afterwards");
        Api authority = world.authority.api();
        assertThat(authority.read("/reports/{id}", id).<String, Integer>getMap("figures"))
                .containsAllEntriesOf(Map.of(
                        "SITES",
                        1,
                        "TRANSMITTERS",
                        1,
                        "SURVEYS",
                        1,
                        "SURVEYS_DISCLOSED",
                        1,
                        "POINTS_COMPLIANT",
                        2,
                        "ACTIONS",
                        1,
                        "ACTIONS_UNFINISHED",
                        0,
                        "WORKERS_EXAMINED",
                        4,
                        "ARTICLES_ISSUED",
                        6,
                        "ARTICLES_OVERDUE",
                        0));
        assertThat(Printed.of(authority.get("/reports/{id}/report.pdf", id)).text())
                .contains("Sở Y tế Hưng Yên", "Northern mast", "Găng tay cách điện 6 6 0")
                .doesNotContain("Southern", "afterwards");
        assertThat(Printed.cells(authority.get("/reports/{id}/report.xlsx", id)))
                .contains("Northern mast", "Niêm yết tại nơi làm việc")
                .doesNotContain("Southern", "afterwards");

        String southern = roll(world.otherAuthority, YEAR).getString("items[0].filingId");
        assertThat(Printed.of(world.otherAuthority.api().get("/reports/{id}/report.pdf", southern))
                        .text())
                .containsSubsequence("Southern plant", "Ngừng hoạt động", "(Tự khai báo)")
                .doesNotContain("Northern");
        expect(404, authority.get("/reports/{id}/report.pdf", southern));
        expect(404, authority.post("/reports/{id}/accept", Map.of(), southern));
        expect(404, world.otherEmployer.api().get("/reports/{id}", id));
        expect(403, api.post("/reports/{id}/accept", Map.of(), id));

        // This authority has no say over the employer itself, whose head office is elsewhere.
        expect(200, world.otherAuthority.api().post("/reports/{id}/accept", Map.of(), southern));
        assertThat(loggedAbout(southern)).containsExactly("YEARLY_REPORT_SUBMITTED", "YEARLY_REPORT_ACCEPTED");
    }

    @Test
    void aLateReportIsReturnedMendedAndAcceptedWithEveryVersionKept() throws SQLException {
        Api authority = world.authority.api();
        Map<String, ?> submission = Map.of("year", LAST_YEAR, "province", "33");
        JsonPath first = expect(201, api.post("/reports", submission));
        String id = first.getString("items[0].id");
        assertThat(first.<String, Integer>getMap("items[0].figures"))
                .containsAllEntriesOf(Map.of(
                        "SITES_EXCEEDED",
                        1,
                        "POINTS_EXCEEDED",
                        1,
                        "ACTIONS_UNFINISHED",
                        1,
                        "SURVEYS_DISCLOSED",
                        0,
                        "ARTICLES_IN_USE",
                        0));
        assertThat(roll(world.authority, LAST_YEAR).getBoolean("items[0].late")).isTrue();
        assertThat(tasksOn(world.authority, today())).anyMatch(task -> task.matches("Review .*report.*"));
        expect(422, api.post("/reports", submission));

        expect(422, authority.post("/reports/{id}/return", Map.of(), id));
        expect(200, authority.post("/reports/{id}/return", Map.of("reason", "No health check"), id));
        expect(409, authority.post("/reports/{id}/accept", Map.of(), id));
        assertThat(employer.pages().open("").text("#tasks")).contains("No health check");

        String second = expect(201, api.post("/reports", submission)).getString("items[0].id");
        assertThat(employer.pages().open("").text("#tasks")).doesNotContain("No health check");
        String third = expect(201, api.post("/reports", Map.of("year", LAST_YEAR, "province", "33", "note", "A typo")))
                .getString("items[0].id");
        expect(409, authority.post("/reports/{id}/accept", Map.of(), second));
        Visitor officer = world.authority.pages();
        officer.submit(officer.open("/reports/" + third + "/accept"), Map.of());

        assertThat(api.read("/reports/{id}/versions", id).getList("items.state"))
                .containsExactly("ACCEPTED", "SUBMITTED", "RETURNED");
        assertThat(employer.pages().open("/reports/" + id).text("main"))
                .contains("No health check", "Đã có bản mới hơn");
        try (Connection serving = world.servingConnection(employer.id());
                Statement statement = serving.createStatement()) {
            assertThat(statement.executeUpdate("update filing set state = 'ACCEPTED', decider_id = filer_id"))
                    .isZero();
            assertThatThrownBy(() -> statement.execute("update filing set pdf = ''"))
                    .hasMessageContaining("permission denied");
        }
    }

    @Test
    void aSiteThatMovesTakesItsYearsAlong() throws IOException {
        Api mover = world.otherEmployer.api();
        String site = mover.site("Wandering mast");
        mover.survey(site, world.lab.api(), LocalDate.of(LAST_YEAR, 6, 1), Sheets.of("Desk,E,27.12,7,V/m"));
        Visitor pages = world.otherEmployer.pages();
        pages.submit(pages.open("/sites/" + site + "/edit"), Map.of("province", "91"));

        assertThat(Printed.cells(mover.get("/reports/yearly.xlsx?province=91&year=" + LAST_YEAR)))
                .containsSubsequence("Wandering mast", "Đạt", "Wandering mast", "01/06/" + LAST_YEAR);
        assertThat(Printed.cells(world.authority.api().get("/reports/yearly.xlsx?year=" + LAST_YEAR)))
                .contains("Northern mast")
                .doesNotContain("Wandering mast");
    }

    @Test
    void theProvincialSummaryHoldsItsProvinceOnly() throws IOException {
        Api southern = world.otherAuthority.api();

        assertThat(Printed.cells(southern.get("/reports/yearly.xlsx?year=" + YEAR)))
                .contains("Southern plant", employer.caller().organisationName())
                .doesNotContain("Northern mast");
        assertThat(Printed.of(southern.get("/reports/yearly.pdf?year=" + YEAR)).text())
                .contains("BÁO CÁO TỔNG HỢP", "Chưa nộp");
        expect(404, southern.get("/reports/yearly.pdf?province=33"));
        expect(404, api.get("/reports/yearly.pdf?province=01"));
        expect(409, api.get("/reports/yearly.pdf"));
    }

    private JsonPath roll(Party authority, int year) {
        return authority
                .api()
                .read("/reports?year={year}&q={name}", year, employer.caller().organisationName());
    }

    private List<String> tasksOn(Party party, LocalDate day) {
        return world.as(party.caller(), () -> {
            clock.stopAt(day.atStartOfDay(Formats.VIETNAM).toInstant());
            return agenda.ranked().stream()
                    .map(task -> task.title().in(Language.ENGLISH))
                    .toList();
        });
    }

    private List<String> loggedAbout(String id) throws SQLException {
        try (Connection serving = world.servingConnection(employer.id());
                Statement statement = serving.createStatement();
                ResultSet rows =
                        statement.executeQuery("select kind from event where record_id = '" + id + "' order by id")) {
            List<String> kinds = new ArrayList<>();
            while (rows.next()) {
                kinds.add(rows.getString(1));
            }
            return kinds;
        }
    }
}
