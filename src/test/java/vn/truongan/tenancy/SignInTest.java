package vn.truongan.tenancy;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;

import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

/** Against real Keycloak. */
@PortalTest
class SignInTest {

    @Inject
    World world;

    @Test
    void aPageAsksForASignInAndThenOpens() {
        Visitor visitor = world.anonymous();
        Page login = visitor.visit(Portal.home(world.employer.id()) + "/sites?q=abc");
        assertThat(login.url()).startsWith(world.loginUrl).contains("code_challenge");

        Page opened = visitor.submit(login, Map.of("username", world.employer.login(), "password", Accounts.PASSWORD));
        assertThat(opened.url()).endsWith("/sites?q=abc");
        assertThat(opened.text(".who")).contains(world.employer.caller().organisationName());
    }

    /** With an account of its own: until Keycloak has counted a failure, it turns even the right password away. */
    @Test
    void aWrongPasswordOpensNothing() {
        String login = "forgetful-" + UUID.randomUUID();
        world.accounts.newPerson(login);
        Visitor visitor = world.anonymous();

        Page refused = visitor.submit(visitor.visit("/sign-in"), Map.of("username", login, "password", "not it"));

        assertThat(refused.url()).startsWith(world.loginUrl);
        assertThat(visitor.visit("/sign-in").html().select("input[type=password]"))
                .hasSize(1);
    }

    @Test
    void signingOutEndsKeycloaksSessionToo() {
        Visitor visitor = world.anonymous().signIn(world.lab.login(), Accounts.PASSWORD);

        assertThat(visitor.visit("/sign-out").text("header")).contains("Đăng nhập");
        assertThat(visitor.open("").html().select("input[type=password]")).hasSize(1);
    }

    @Test
    void theApiTakesOnlyFreshTokensThatItsRealmMadeOutToIt() {
        String client = "no-audience-" + UUID.randomUUID();
        world.accounts.newClient(client, List.of("basic"));
        String forOthers = Accounts.token(world.loginUrl, "truongan", client, Accounts.PASSWORD);
        String genuine = world.employer.api().token();
        String unsigned = genuine.substring(0, genuine.lastIndexOf('.') + 1) + "AAAA";
        String noAlgorithm =
                Base64.getUrlEncoder().encodeToString("{\"alg\": \"none\"}".getBytes(StandardCharsets.UTF_8))
                        + genuine.substring(genuine.indexOf('.'), genuine.lastIndexOf('.') + 1);

        List<RequestSpecification> refused = List.of(
                given(),
                given().cookies(world.employer.pages().cookies()),
                given().auth().oauth2(forOthers),
                given().auth().oauth2(world.accounts.expiredToken()),
                given().auth().oauth2(world.accounts.tokenOfAnotherRealm()),
                given().auth().oauth2(noAlgorithm),
                given().auth().oauth2(unsigned));

        assertThat(refused)
                .allSatisfy(request -> assertThat(
                                expect(401, request.redirects().follow(false).get(world.url + "/api/v1/me"))
                                        .getString("detail"))
                        .contains("Bearer"));
    }

    @Test
    void pagesTakeNoBearerToken() {
        int status = given().auth()
                .oauth2(world.employer.api().token())
                .redirects()
                .follow(false)
                .get(world.url + Portal.home(world.employer.id()))
                .statusCode();

        assertThat(status).isIn(302, 401);
    }

    @Test
    void anAccountWithNoOrganisationGetsNothing() {
        String login = "stranger-" + UUID.randomUUID();
        world.accounts.newPerson(login);
        world.accounts.newClient(login, List.of("basic", "truongan-api"));

        assertThat(world.anonymous().signIn(login, Accounts.PASSWORD).visit("/").text("main"))
                .contains("chưa thuộc tổ chức nào");
        expect(403, new Api(world.url, world.loginUrl, login, Accounts.PASSWORD).get("/me"));
    }

    @Test
    void onePersonWorksForTwoOrganisationsAtOnceInTheRoleOfEach() {
        Party person = world.newEmployer();
        Caller lab = world.lab.caller();
        world.join(new Caller(
                person.caller().person(), lab.organisationId(), lab.kind(), lab.organisationName(), Role.VIEWER));
        Visitor visitor = person.pages();

        assertThat(visitor.visit("/").html().select("main a.entry-title")).hasSize(2);
        assertThat(visitor.visit(Portal.home(person.id()) + "/sites/new").status())
                .isEqualTo(200);
        assertThat(visitor.visit(Portal.home(lab.organisationId()) + "/instruments")
                        .status())
                .isEqualTo(200);
        assertThat(visitor.visit(Portal.home(lab.organisationId()) + "/instruments/new")
                        .status())
                .isEqualTo(403);
        assertThat(visitor.visit(Portal.home(world.otherLab.id())).status()).isEqualTo(404);
    }

    @Test
    void anInvitationWorksOnceAndOnlyUntilThereIsAnAdmin() {
        Visitor operator = world.operator.pages();
        Page created = operator.submit(
                operator.visit(Portal.home(world.operator.id()) + "/organisations/new"),
                Map.of("kind", "EMPLOYER", "name", "Công ty Mới", "address", "Huế", "province", "46"));
        String replaced = operator.submit(created, Map.of()).text("#invitation");
        String link = operator.submit(created, Map.of()).text("#invitation");
        String login = "invited-" + UUID.randomUUID();
        world.accounts.newPerson(login);
        Visitor invited = world.anonymous().signIn(login, Accounts.PASSWORD);

        assertThat(invited.visit(replaced).status()).isEqualTo(404);
        assertThat(invited.submit(invited.visit(link), Map.of()).text(".who")).contains("Công ty Mới");
        assertThat(world.otherEmployer.pages().visit(link).status()).isEqualTo(404);
        assertThat(operator.submit(created, Map.of()).status()).isEqualTo(409);
    }
}
