package vn.truongan.tenancy;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Route;
import vn.truongan.testing.RouteRecords;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

/** Walks every route of the portal with one tenant's records, as everyone who is not that tenant. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryRouteTest {

    private static final String SECRET = "Bí-mật-" + UUID.randomUUID();

    private record Answer(int status, String body) {}

    private final List<Route> routes = Route.all().stream()
            .filter(route -> route.isApi() || route.isTenantPage())
            .toList();
    private final Map<String, String> ids = new HashMap<>();

    @Inject
    World world;

    @Inject
    Instance<RouteRecords> features;

    Party employer;
    Party lab;

    @BeforeAll
    void makeRecords() {
        employer = world.newEmployer();
        lab = world.newLab();
        Api api = employer.api();
        String site = api.site(SECRET);
        ids.put("sites", site);
        ids.put("transmitters", api.transmitter(site, 27.12, 27.12));
        ids.put("points", api.point(site, SECRET, 60, ids.get("transmitters")));
        ids.put("surveys", api.survey(site, lab.api(), today(), Sheets.of(SECRET + ",E,27.12,70,V/m")));
        ids.put("actions", api.read("/sites/{id}/actions", site).getString("items[0].id"));
        ids.put("orders", api.order(site, lab.api()));
        ids.put("instruments", lab.api().read("/instruments").getString("items[0].id"));
        ids.put("probes", lab.api().read("/instruments").getString("items[0].probes[0].id"));
        ids.put("calibrations", lab.api().read("/instruments").getString("items[0].calibrations[0].id"));
        byte[] withoutUnit = ("Point;Frequency (MHz);E\n" + SECRET + ";27;1").getBytes(StandardCharsets.UTF_8);
        ids.put(
                "uploads",
                lab.pages()
                        .upload(lab.pages().open("/orders/" + ids.get("orders")), Map.of(), "a.csv", withoutUnit)
                        .id());
        lab.pages().submit(lab.pages().open("/settings/credentials/new"), Map.of("label", SECRET, "role", Role.VIEWER));
        String revoke = lab.pages()
                .open("/settings/credentials")
                .html()
                .select("a[href$=revoke]")
                .attr("href");
        ids.put("credentials", revoke.replaceAll(".*/credentials/|/revoke", ""));
        ids.put("organisations", employer.id().toString());
        ids.put("number", "1");
        features.forEach(feature -> feature.make(new RouteRecords.Scene(world, employer, lab, SECRET, ids)));
    }

    @Test
    void withoutSigningInNothingOpens() {
        assertThat(routes).hasSizeGreaterThan(50).allSatisfy(route -> {
            int status = given().redirects()
                    .follow(false)
                    .contentType(ContentType.URLENC)
                    .request(route.method(), world.url + route.address(employer.id(), ids))
                    .statusCode();
            assertThat(status).as("%s", route).isEqualTo(route.isApi() ? 401 : 302);
        });
    }

    @Test
    void aForeignRecordIsNotFoundAndIsInNoList() {
        SoftAssertions softly = new SoftAssertions();
        for (Party stranger : List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator)) {
            for (Route route : routes) {
                Answer answer = call(stranger, stranger.id(), route);
                softly.assertThat(answer.body())
                        .as("%s as %s", route, stranger)
                        .doesNotContain(SECRET, ids.get("sites"));
                softly.assertThat(answer.status())
                        .as("%s as %s", route, stranger)
                        .isLessThan(500);
                if (route.namesARecord()
                        && !(stranger == world.operator && route.path().contains("/organisations/"))
                        && features.stream().noneMatch(feature -> feature.isOpenTo(stranger, route))) {
                    // A kind of organisation that has no such records at all is refused before anything is looked up.
                    boolean wrongKind = answer.status() == 403
                            && call(stranger, stranger.id(), route, unknownIds())
                                            .status()
                                    == 403;
                    softly.assertThat(wrongKind ? 404 : answer.status())
                            .as("%s as %s", route, stranger)
                            .isEqualTo(404);
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void aForeignOrganisationsPagesAreNotFound() {
        assertThat(routes)
                .filteredOn(Route::isTenantPage)
                .allSatisfy(route -> assertThat(
                                call(world.otherEmployer, employer.id(), route).status())
                        .as("%s", route)
                        .isEqualTo(404));
    }

    @Test
    void aForeignIdInABodyIsNotFound() {
        Map<String, String> order =
                Map.of("siteId", ids.get("sites"), "labId", lab.id().toString(), "plannedOn", today().toString());

        expect(404, world.otherEmployer.api().post("/orders", order));
        expect(
                404,
                world.otherEmployer
                        .api()
                        .request()
                        .header("Organisation-Id", employer.id().toString())
                        .get("/me"));
    }

    @Test
    void viewersAndTheAuthorityChangeNothing() {
        SoftAssertions softly = new SoftAssertions();
        for (Party reader : List.of(
                world.member(employer.caller(), Role.VIEWER),
                world.member(lab.caller(), Role.VIEWER),
                world.member(world.authority.caller(), Role.VIEWER))) {
            for (Route route : routes) {
                if (!route.method().equals("GET")
                        && !route.path().endsWith("/evaluations")
                        && features.stream().noneMatch(feature -> feature.isPersonal(route))) {
                    softly.assertThat(call(reader, reader.id(), route).status())
                            .as("%s as %s", route, reader)
                            .isIn(403, 404);
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void noPageFailsInEitherLanguage() {
        SoftAssertions softly = new SoftAssertions();
        for (Route route : routes.stream()
                .filter(route -> route.isTenantPage() && route.method().equals("GET"))
                .toList()) {
            for (String language : List.of("en", "vi")) {
                List<Integer> statuses = Stream.of(employer, lab, world.authority, world.operator)
                        .map(party -> party.pages()
                                .visit(route.address(party.id(), ids) + "?lang=" + language)
                                .status())
                        .toList();
                softly.assertThat(statuses).as("%s in %s", route, language).isSubsetOf(200, 403, 404, 409);
            }
        }
        softly.assertAll();
    }

    private Map<String, String> unknownIds() {
        Map<String, String> unknown = new HashMap<>(ids);
        unknown.replaceAll(
                (name, id) -> id.matches("\\d+") ? id : UUID.randomUUID().toString());
        return unknown;
    }

    private Answer call(Party party, UUID organisation, Route route) {
        return call(party, organisation, route, ids);
    }

    private Answer call(Party party, UUID organisation, Route route, Map<String, String> records) {
        String address = route.address(organisation, records);
        if (route.isApi()) {
            Response response = given().auth()
                    .oauth2(party.api().token())
                    .contentType(ContentType.JSON)
                    .body("{}")
                    .request(route.method(), world.url + address);
            return new Answer(response.statusCode(), response.asString());
        }
        Visitor.Page page = route.method().equals("GET")
                ? party.pages().visit(address)
                : party.pages().post(address, Map.of());
        // The language link repeats the address that was asked for.
        page.html().select("a[hreflang]").remove();
        return new Answer(page.status(), page.html().outerHtml());
    }
}
