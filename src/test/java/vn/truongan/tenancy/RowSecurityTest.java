package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.tenancy.TenantRows.column;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.input.Fields;
import vn.truongan.organisation.DecisionKind;
import vn.truongan.site.Sites;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.RouteRecords.Scene;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** PostgreSQL's own guard, tried as the serving role with queries that have no filter at all. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RowSecurityTest {

    @Inject
    World world;

    @Inject
    Scenes scenes;

    @Inject
    Sites sites;

    Party employer;
    Party lab;
    String site;

    @BeforeAll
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
                    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')
                        and not (relrowsecurity and relforcerowsecurity
                                 and exists (select from pg_policy where polrelid = pg_class.oid))
                    """)).containsExactly("flyway_schema_history");
            assertThat(ServingRoleCheck.problemOf(serving)).isEmpty();
            assertThat(column(serving, "select current_setting('fsync') || current_setting('synchronous_commit')"))
                    .containsExactly("onon");
        }
    }

    @Test
    void nothingInTheCatalogueLeadsAroundThePolicies() throws SQLException {
        try (Connection serving = world.servingConnection(null)) {
            assertThat(column(serving, """
                    select relname from pg_class
                    where relnamespace = 'public'::regnamespace
                        and (relkind in ('m', 'f')
                             or relkind = 'v' and not coalesce(reloptions && '{security_invoker=true,security_invoker=on}', false))
                    """))
                    .as("Views that would read as their owner")
                    .isEmpty();
            assertThat(column(serving, """
                    select proname from pg_proc
                    where pronamespace = 'public'::regnamespace and prosecdef
                        and not coalesce(proconfig @> array['search_path=public, pg_temp'], false)
                    """))
                    .as("Functions that run as the owner, and could be handed a table of the caller's")
                    .isEmpty();
            assertThat(column(serving, """
                    select tablename from pg_tables
                    where schemaname = 'public'
                        and has_table_privilege(schemaname || '.' || tablename, 'truncate, references, trigger')
                    """))
                    .as("Tables with rights that policies do not hold")
                    .isEmpty();
        }
    }

    @Test
    void everyTableHoldsATenantsRowsAndShowsNoneToAStranger() throws SQLException {
        Scene scene = scenes.forTables();
        Map<String, List<String>> held = new TenantRows(
                        world,
                        List.of(scene.employer(), scene.lab()),
                        scene.ids().values())
                .places();
        try (Connection authority = world.servingConnection(world.authority.id())) {
            held.put("jurisdiction", column(authority, "select ctid from jurisdiction"));
        }
        assertThat(held.keySet())
                .filteredOn(table -> held.get(table).isEmpty())
                .as("Have Scenes.forTables, or a RouteRecords bean, put a row in these tables")
                .isEmpty();

        for (Party stranger : List.of(world.otherEmployer, world.otherLab, world.otherAuthority)) {
            // The lab's own row is in the directory.
            assertThat(rowsSeen(stranger, held)).as("%s", stranger).isEqualTo(Map.of("organisation", 1L));
        }
        // Its own log names the organisations that it made.
        assertThat(rowsSeen(world.operator, held).keySet())
                .containsExactly("decision", "event", "jurisdiction", "membership", "organisation");
    }

    @Test
    void aSuspendedOrganisationCannotWriteEvenIfThePortalForgetsThat() {
        Caller asIfUnsuspended = world.newEmployer().caller();
        world.decide(Caller.PORTAL, asIfUnsuspended.organisationId(), DecisionKind.SUSPEND, Map.of("reason", "Fraud"));
        Fields fields = Fields.of(Map.of("name", "After", "province", "33", "address", "Mỹ Hào"));

        assertThatThrownBy(() -> world.as(asIfUnsuspended, () -> sites.register(fields)))
                .rootCause()
                .hasMessageContaining("suspended_changes_nothing");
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

    private Map<String, Long> rowsSeen(Party party, Map<String, List<String>> held) throws SQLException {
        Map<String, Long> seen = new TreeMap<>();
        try (Connection serving = world.servingConnection(party.id())) {
            String subject = party.caller().person().subject();
            column(serving, "select set_config('truongan.subject', '" + subject + "', true)");
            for (String table : held.keySet()) {
                List<String> all = column(serving, "select ctid from " + table);
                seen.put(table, all.stream().filter(held.get(table)::contains).count());
            }
        }
        seen.values().removeIf(count -> count == 0);
        return seen;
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
}
