package vn.truongan.credential;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

@PortalTest
class CredentialsTest {

    private static final String LIST = "/settings/credentials";

    @Inject
    World world;

    Realm realm;
    Party lab;

    @BeforeEach
    void foundALab() {
        realm = new Realm(world.accounts);
        lab = world.newLab();
        lab.pages().open("?lang=en");
    }

    @Test
    void anEditorsCredentialIssuesASurveyUnderItsLabel() throws SQLException {
        Api program = apiOf(create("Phần mềm \"LIMS\"", Role.EDITOR));
        Api employer = world.newEmployer().api();
        String site = employer.site("Workshop");

        employer.survey(site, program, today(), Sheets.of("Desk,E,27.12,70,V/m"));

        assertThat(program.organisationId()).isEqualTo(lab.id().toString());
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
        assertThat(query("select actor_name from event where kind = 'SURVEY_ISSUED'"))
                .containsExactly("API Phần mềm \"LIMS\"");
    }

    @Test
    void aViewersCredentialOnlyReadsAndOnlyItsOwnOrganisation() {
        Api program = apiOf(create("Dashboard", Role.VIEWER));

        assertThat(program.read("/instruments").getList("items")).hasSize(1);
        expect(403, program.post("/instruments", Map.of("name", "Meter", "serialNumber", "2")));
        expect(
                404,
                program.request()
                        .header("Organisation-Id", world.otherLab.id().toString())
                        .get("/instruments"));
    }

    @Test
    void theSecretIsInNoTableAndOnNoOtherPage() throws SQLException {
        Page created = create("Uploader", Role.EDITOR);
        String secret = created.text("#secret");

        assertThat(created.response().header("Cache-Control")).isEqualTo("no-store");
        assertThat(created.text("#example")).contains(secret, created.text("#client-id"), world.loginUrl, world.url);
        assertThat(lab.pages().open(LIST).html().html()).contains("Uploader").doesNotContain(secret);
        for (String table : List.of("api_credential", "membership", "event")) {
            assertThat(query("select t::text from " + table + " t"))
                    .isNotEmpty()
                    .noneMatch(row -> row.contains(secret));
        }
    }

    @Test
    void aDoubleClickMakesOneButALaterReloadDoesNotShowItsSecret() throws SQLException {
        Page form = lab.pages().open(LIST + "/new");
        Map<String, ?> values = Map.of("label", "Uploader", "role", Role.EDITOR);

        List<String> secrets = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> secondTab().submit(form, values), work -> new Thread(work).start()))
                .limit(2)
                .toList()
                .stream()
                .map(click -> click.join().text("#secret"))
                .toList();
        asSuperuser("update api_credential set created_at = created_at - interval '1 minute'");
        Page reloaded = lab.pages().submit(form, values);

        assertThat(secrets.get(0)).isNotEmpty().isEqualTo(secrets.get(1));
        assertThat(reloaded.status()).isEqualTo(409);
        assertThat(reloaded.html().html()).doesNotContain(secrets.get(0));
        assertThat(realm.clientsOf(lab)).hasSize(1);
    }

    @Test
    void revokingStopsATokenAlreadyIssuedAndRemovesTheClient() throws SQLException {
        Page created = create("Uploader", Role.EDITOR);
        Api program = apiOf(created);
        program.read("/me");
        Page check = lab.pages().visit(revokeLink());

        lab.pages().submit(check, Map.of());
        Page afterSecondClick = lab.pages().submit(check, Map.of());

        expect(403, program.get("/me"));
        assertThat(apiOf(created).token()).isNull();
        assertThat(realm.clientsOf(lab)).isEmpty();
        assertThat(afterSecondClick.text("main")).contains("is revoked").doesNotContain("Uploader");
        assertThat(query("select kind from event where label = 'Uploader' order by id"))
                .containsExactly("CREDENTIAL_CREATED", "CREDENTIAL_REVOKED");
    }

    @Test
    void withoutKeycloakNothingIsMadeAndTheSameFormWorksLater() {
        Page refused = realm.withPortalLockedOut(() -> create("Uploader", Role.EDITOR));

        assertThat(refused.text(".fault-summary")).contains("could not be created");
        assertThat(lab.pages().open(LIST).text("main")).doesNotContain("Uploader");
        apiOf(lab.pages().submit(refused, Map.of())).read("/me");
        assertThat(realm.clientsOf(lab)).hasSize(1);
    }

    @Test
    void withoutKeycloakRevokingHoldsAndTheClientIsRemovedLater() {
        Api program = apiOf(create("Uploader", Role.EDITOR));
        Page check = lab.pages().visit(revokeLink());

        Page list = realm.withPortalLockedOut(() -> lab.pages().submit(check, Map.of()));

        expect(403, program.get("/me"));
        assertThat(list.text(".entries")).contains("Revoked");
        assertThat(lab.pages().submit(list, Map.of()).text("main")).doesNotContain("Uploader");
        assertThat(realm.clientsOf(lab)).isEmpty();
    }

    @Test
    void aFailedTransactionLeavesNoClient() throws SQLException {
        asSuperuser("alter table api_credential add constraint doomed check (label <> 'Doomed')");
        Page refused = create("Doomed", Role.EDITOR);
        asSuperuser("alter table api_credential drop constraint doomed");

        assertThat(refused.text(".fault-summary")).contains("could not be created");
        assertThat(realm.clientsOf(lab)).isEmpty();
        assertThat(query("select name from membership")).doesNotContain("API Doomed");
    }

    @Test
    void thereIsALimitWhichRevokingFrees() {
        for (int i = 0; i < Provisioning.MAX_CREDENTIALS; i++) {
            assertThat(create("Program " + i, Role.VIEWER).status()).isEqualTo(200);
        }

        assertThat(create("One more", Role.VIEWER).text(".fault-summary")).contains("at most 10");
        lab.pages().submit(lab.pages().visit(revokeLink()), Map.of());
        assertThat(create("One more", Role.VIEWER).status()).isEqualTo(200);
        assertThat(realm.clientsOf(lab)).hasSize(Provisioning.MAX_CREDENTIALS);
    }

    @Test
    void noCredentialIsAnAdmin() {
        assertThat(create("Uploader", Role.ADMIN).status()).isEqualTo(422);
        assertThat(realm.clientsOf(lab)).isEmpty();
    }

    @Test
    void neitherAnEditorNorAForeignAdminReachesThem() {
        Api program = apiOf(create("Uploader", Role.EDITOR));
        String revoke = revokeLink().replaceFirst(".*(?=/settings)", "");
        Party editor = world.member(lab.caller(), Role.EDITOR);
        Party stranger = world.otherLab;

        assertThat(List.of(LIST, LIST + "/new", revoke))
                .allSatisfy(
                        path -> assertThat(editor.pages().open(path).status()).isEqualTo(403));
        assertThat(post(editor, LIST + "/new").status()).isEqualTo(403);
        assertThat(post(editor, revoke).status()).isEqualTo(403);
        assertThat(stranger.pages().open(LIST).text("main")).doesNotContain("Uploader");
        assertThat(stranger.pages().open(revoke).status()).isEqualTo(404);
        assertThat(post(stranger, revoke).status()).isEqualTo(404);
        program.read("/me");
    }

    @Test
    void theDatabaseLetsAnOrganisationEndOnlyItsOwnMemberships() throws SQLException {
        create("Uploader", Role.EDITOR);

        assertThat(query("delete from membership returning name"))
                .containsExactlyInAnyOrder(
                        "API Uploader", lab.login(), lab.caller().person().name());
    }

    @Test
    void thePortalsOwnClientReachesNeitherPeopleNorTheMasterRealmNorTheApi() {
        String token = realm.managerToken();
        Function<String, Integer> status =
                url -> given().auth().oauth2(token).get(url).statusCode();

        assertThat(status.apply(world.loginUrl + "/admin/realms/truongan/users"))
                .isEqualTo(403);
        assertThat(status.apply(world.loginUrl + "/admin/realms/master/clients"))
                .isEqualTo(403);
        assertThat(status.apply(world.url + "/api/v1/me")).isEqualTo(401);
    }

    private Page create(String label, Role role) {
        return lab.pages().submit(lab.pages().open(LIST + "/new"), Map.of("label", label, "role", role));
    }

    private Api apiOf(Page created) {
        assertThat(created.status()).as(created.text("main")).isEqualTo(200);
        return new Api(world.url, world.loginUrl, created.text("#client-id"), created.text("#secret"));
    }

    private String revokeLink() {
        return lab.pages().open(LIST).html().select("a[href$=revoke]").attr("href");
    }

    private Visitor secondTab() {
        Visitor tab = world.anonymous();
        tab.cookies().putAll(lab.pages().cookies());
        return tab;
    }

    private static Page post(Party party, String path) {
        return party.pages().post(Portal.home(party.id()) + path, Map.of("label", "Mine", "role", "EDITOR"));
    }

    /** As the portal would for the lab, and never committed. */
    private List<String> query(String sql) throws SQLException {
        try (Connection serving = world.servingConnection(lab.id());
                Statement statement = serving.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private void asSuperuser(String sql) throws SQLException {
        try (Connection superuser = world.superuserConnection();
                Statement statement = superuser.createStatement()) {
            statement.execute(sql);
        }
    }
}
