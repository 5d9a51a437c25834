package vn.truongan.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** Who may see and touch an entry, in the use cases and in row security. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EntryAccessTest {
    private static final String PASS = "Desk,E,5,20,V/m";

    @Inject
    World world;

    Api employer;
    Api authority;
    String site;
    String labsSurvey;
    String entry;

    @BeforeAll
    void enterAResultBesideALabs() {
        employer = world.employer.api();
        authority = world.authority.api();
        site = employer.site("Workshop");
        labsSurvey = employer.survey(site, world.lab.api(), today().minusDays(9), Sheets.of(PASS));
        employer.order(site, world.lab.api());
        entry = Entries.enter(employer, site, today(), PASS);
    }

    @Test
    void itIsMarkedAndHasTheAttachedReportInPlaceOfOurs() throws SQLException {
        assertThat(authority.read("/sites/{id}/surveys", site).getList("items.declared"))
                .containsExactly("OUTSIDE_RESULT", null);
        assertThat(authority.get("/surveys/{id}/report-files/1", entry).asByteArray())
                .isEqualTo(Entries.REPORT);
        expect(409, authority.get("/surveys/{id}/report.pdf", entry));
        try (Connection all = world.superuserConnection()) {
            assertThat(rows(all, "select from issued_report where survey_id = '" + entry + "'"))
                    .isZero();
        }
    }

    @Test
    void itNeedsItsParticularsAndAReport() {
        JsonPath refused = expect(
                422,
                employer.request()
                        .queryParam("measuredOn", today().plusDays(1).toString())
                        .body(Sheets.of(PASS))
                        .post("/sites/{id}/results", site));
        assertThat(refused.getList("errors.field")).containsExactlyInAnyOrder("labName", "reportNumber", "measuredOn");

        String draft = Entries.draft(employer, site, today(), PASS);
        assertThat(expect(422, employer.issue(draft)).getString("errors[0].message"))
                .contains("Attach the lab");
        expect(422, Entries.confirm(employer, draft, new byte[0]));
        expect(422, Entries.confirm(employer, draft, "<svg/>".getBytes(StandardCharsets.UTF_8)));
        assertThat(employer.read("/surveys/{id}", draft).getString("state")).isEqualTo("DRAFT");
    }

    @Test
    void repeatingAStepMakesNothingNew() {
        String other = employer.site("Store");
        String draft = expect(201, Entries.upload(employer, other, today(), "1", Sheets.of(PASS)))
                .getString("id");
        expect(200, Entries.confirm(employer, draft, Entries.REPORT));

        assertThat(expect(200, Entries.upload(employer, other, today(), "1", Sheets.of(PASS)))
                        .getString("id"))
                .isEqualTo(draft);
        assertThat(expect(200, Entries.confirm(employer, draft, "%PDF-2".getBytes(StandardCharsets.UTF_8)))
                        .getList("reportFiles"))
                .hasSize(1);
    }

    @Test
    void aDraftIsNeverTheAuthoritysAndLeavesNothingBehind() throws SQLException {
        String draft = Entries.draft(employer, site, today(), "Desk,E,5,900,V/m");
        String traces = """
                select from survey where id = '%1$s'
                union all select from survey_file where survey_id = '%1$s'
                union all select from reading where survey_id = '%1$s'
                union all select from attachment where subject_id = '%1$s'
                """.formatted(draft);

        expect(404, authority.get("/surveys/{id}", draft));
        expect(404, Entries.reject(authority, draft));
        try (Connection serving = world.servingConnection(world.authority.id())) {
            assertThat(rows(serving, traces + "union all select from event where record_id = '" + draft + "'"))
                    .isZero();
        }
        assertThat(employer.request().delete("/surveys/{id}", draft).statusCode())
                .isEqualTo(204);
        try (Connection all = world.superuserConnection()) {
            assertThat(rows(all, traces)).isZero();
        }
    }

    @Test
    void eachTouchesOnlyItsOwn() {
        Api lab = world.lab.api();
        Map<String, String> reason = Map.of("reason", "No");

        expect(403, employer.post("/surveys/{id}/withdraw", reason, labsSurvey));
        expect(403, Entries.confirm(employer, labsSurvey, Entries.REPORT));
        expect(409, Entries.reject(authority, labsSurvey));
        expect(409, employer.post("/surveys/{id}/revision", reason, entry));
        expect(403, Entries.reject(employer, entry));
        expect(403, authority.post("/surveys/{id}/withdraw", reason, entry));
        expect(403, Entries.upload(lab, site, today(), "1", Sheets.of(PASS)));
        for (Api stranger : List.of(lab, world.otherEmployer.api(), world.otherAuthority.api())) {
            expect(404, stranger.get("/surveys/{id}", entry));
            expect(404, stranger.get("/surveys/{id}/report-files/1", entry));
            expect(404, stranger.post("/surveys/{id}/withdraw", reason, entry));
            expect(404, Entries.reject(stranger, entry));
        }
    }

    @Test
    void rowSecurityHoldsEachToItsOwnToo() throws SQLException {
        String withdraw = "update survey set state = 'WITHDRAWN' where id = '%s'";
        String reject = "update survey set state = 'WITHDRAWN', rejected = true where id = '%s'";
        String setAside = "update issued_result set stands = false where survey_id = '%s'";

        for (String change : List.of(withdraw, reject, setAside)) {
            assertThat(changed(world.employer, change, labsSurvey)).isZero();
            assertThat(changed(world.authority, change, labsSurvey)).isZero();
            assertThat(changed(world.lab, change, entry)).isZero();
            assertThat(changed(world.otherAuthority, change, entry)).isZero();
        }
        assertThat(changed(world.employer, withdraw, entry)).isOne();
        assertThat(changed(world.authority, reject, entry)).isOne();
        assertRefused(world.employer, reject, entry);
        assertRefused(world.employer, setAside, entry);
        assertRefused(world.authority, withdraw, entry);
        assertRefused(world.authority, setAside, entry);
        assertRefused(world.employer, "update survey set verdict = 'EXCEEDED' where id = '%s'", entry);
        assertRefused(world.employer, """
                insert into issued_result
                select gen_random_uuid(), survey_id, lab_id, employer_id, site_id, gen_random_uuid(), 9, measured_on,
                       recorded, stands, facts, result
                from issued_result where survey_id = '%s'
                """, labsSurvey);
    }

    private void assertRefused(Party party, String change, String survey) {
        assertThatThrownBy(() -> changed(party, change, survey)).hasMessageFindingMatch("frozen|row-level security");
    }

    /** With the site named, as in a confined step. Nothing is committed. */
    private int changed(Party party, String change, String survey) throws SQLException {
        try (Connection serving = world.servingConnection(party.id());
                Statement statement = serving.createStatement()) {
            statement.execute("select set_config('truongan.site', '" + site + "', true)");
            return statement.executeUpdate(change.formatted(survey));
        }
    }

    private static int rows(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet count = statement.executeQuery("select count(*) from (" + query + ") found")) {
            count.next();
            return count.getInt(1);
        }
    }
}
