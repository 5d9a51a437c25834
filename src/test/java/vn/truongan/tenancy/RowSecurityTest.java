package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** PostgreSQL's own guard, tried as the serving role with queries that have no filter at all. */
@PortalTest
class RowSecurityTest {

    @Inject
    World world;

    Party employer;
    Party lab;
    String site;

    @BeforeEach
    void measureASite() {
        employer = world.newEmployer();
        lab = world.newLab();
        site = employer.api().site("Workshop");
        employer.api().point(site, "Desk", 60, employer.api().transmitter(site, 27.12, 27.12));
        employer.api().survey(site, lab.api(), today(), Sheets.of("Desk,E,27.12,70,V/m"));
    }

    @Test
    void everyTableForcesItsPoliciesAndTheServingRoleCannotEscapeThem() throws SQLException {
        try (Connection serving = world.servingConnection(null)) {
            assertThat(column(serving, """
                    select relname from pg_class
                    where relnamespace = 'public'::regnamespace and relkind = 'r' and not (relrowsecurity and relforcerowsecurity)
                    """)).containsExactly("flyway_schema_history");
            assertThat(ServingRoleCheck.problemOf(serving)).isEmpty();
            assertThat(column(serving, "select current_setting('fsync') || current_setting('synchronous_commit')"))
                    .containsExactly("onon");
        }
    }

    @Test
    void withNoTenantSetEveryTableIsEmpty() throws SQLException {
        try (Connection serving = world.servingConnection(null)) {
            assertThat(tablesWith(serving, "")).isEmpty();
        }
    }

    @Test
    void eachPartyFindsTheSiteInItsOwnTablesOnly() throws SQLException {
        assertThat(tablesNamingTheSite(employer))
                .contains("site", "point", "survey", "issued_result", "site_status", "corrective_action", "event");
        assertThat(tablesNamingTheSite(world.authority))
                .contains("site", "survey", "corrective_action")
                .doesNotContain("measurement_order");
        assertThat(tablesNamingTheSite(lab))
                .contains("survey")
                .doesNotContain("site", "point", "transmitter", "site_status", "corrective_action");
        for (Party stranger : List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator)) {
            assertThat(tablesNamingTheSite(stranger)).as("%s", stranger).isEmpty();
        }
    }

    @Test
    void readingsAreSharedButTheOriginalFileIsNot() throws SQLException {
        try (Connection serving = world.servingConnection(employer.id())) {
            assertThat(column(serving, "select point from reading")).containsExactly("Desk");
            assertThat(column(serving, "select 1 from survey_file")).isEmpty();
        }
    }

    @Test
    void namingASiteConfinesOnlyALabThatHoldsAnOrderForIt() throws SQLException {
        String otherSite = employer.api().site("Another workshop");
        assertThat(sitesWhenConfined(lab, site)).containsExactly(site);
        assertThat(sitesWhenConfined(lab, otherSite)).isEmpty();
        assertThat(sitesWhenConfined(world.otherLab, site)).doesNotContain(site);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update survey set verdict = 'COMPLIANT'",
                "update survey set state = 'DRAFT', verdict = null",
                "update reading set value = 0",
                "insert into reading (survey_id, ordinal, point, quantity, from_mhz, to_mhz, value, unit, bound) select id, 9, 'P', 'E', 1, 1, 1, 'V', 'B' from survey",
                "update issued_result set result = '{}'",
                "update event set label = ''",
                "delete from event"
            })
    void evenItsLabCannotAlterAnIssuedSurveyOrTheLog(String change) throws SQLException {
        try (Connection serving = world.servingConnection(lab.id());
                Statement statement = serving.createStatement()) {
            assertThatThrownBy(() -> statement.execute(change))
                    .hasMessageFindingMatch("frozen|permission denied|row-level security");
        }
    }

    @Test
    void readersCannotWrite() throws SQLException {
        for (Party reader : List.of(world.authority, world.otherEmployer, lab)) {
            try (Connection serving = world.servingConnection(reader.id());
                    Statement statement = serving.createStatement()) {
                assertThat(statement.executeUpdate(
                                "update site_status set exposure = 'COMPLIANT' where site_id = '" + site + "'"))
                        .isZero();
                assertThat(statement.executeUpdate(
                                "update point set minutes_per_day = 1 where site_id = '" + site + "'"))
                        .isZero();
                assertThat(statement.executeUpdate("delete from reading where point = 'Desk'"))
                        .isZero();
                assertThat(statement.executeUpdate("delete from survey where site_id = '" + site + "'"))
                        .isZero();
            }
        }
    }

    private List<String> sitesWhenConfined(Party party, String siteId) throws SQLException {
        try (Connection serving = world.servingConnection(party.id())) {
            column(serving, "select set_config('truongan.site', '" + siteId + "', true)");
            return column(serving, "select site_id from site_status");
        }
    }

    private List<String> tablesNamingTheSite(Party party) throws SQLException {
        try (Connection serving = world.servingConnection(party.id())) {
            return tablesWith(serving, site);
        }
    }

    private static List<String> tablesWith(Connection connection, String text) throws SQLException {
        List<String> found = new ArrayList<>();
        for (String table : column(connection, """
                select tablename from pg_tables where schemaname = 'public' and has_table_privilege(schemaname || '.' || tablename, 'select')
                """)) {
            if (!column(connection, "select 1 from %s t where t::text like '%%%s%%' limit 1".formatted(table, text))
                    .isEmpty()) {
                found.add(table);
            }
        }
        return found;
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
