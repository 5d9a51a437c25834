package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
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
            Answer answer =
                    send(route, route.address(employer.id(), ids), "Content-Type", "application/x-www-form-urlencoded");
            assertThat(answer.status()).as("%s", route).isEqualTo(route.isApi() ? 401 : 302);
        });
    }

    @Test
    void aForeignRecordIsNotFoundAndIsInNoList() throws Exception {
        walk(List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator), (stranger, route) -> {
            Answer answer = call(stranger, stranger.id(), route);
            assertThat(answer.body()).doesNotContain(SECRET, ids.get("sites"));
            assertThat(answer.status()).isLessThan(500);
            if (route.namesARecord()
                    && !(stranger == world.operator && route.path().contains("/organisations/"))
                    && features.stream().noneMatch(feature -> feature.isOpenTo(stranger, route))) {
                // A kind of organisation that has no such records at all is refused before anything is looked up.
                boolean wrongKind = answer.status() == 403
                        && call(stranger, stranger.id(), route, unknownIds()).status() == 403;
                assertThat(wrongKind ? 404 : answer.status()).isEqualTo(404);
            }
        });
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
    void viewersChangeNothing() throws Exception {
        walk(
                Stream.of(employer, lab, world.authority)
                        .map(party -> world.member(party.caller(), Role.VIEWER))
                        .toList(),
                (viewer, route) -> {
                    if (!route.method().equals("GET")
                            && !route.path().endsWith("/evaluations")
                            && features.stream().noneMatch(feature -> feature.isPersonal(route))) {
                        assertThat(call(viewer, viewer.id(), route).status()).isIn(403, 404);
                    }
                });
    }

    @Test
    void noPageFailsInEitherLanguage() throws Exception {
        walk(List.of(employer, lab, world.authority, world.operator), (party, route) -> {
            if (route.isTenantPage() && route.method().equals("GET")) {
                for (String language : List.of("en", "vi")) {
                    assertThat(party.pages()
                                    .visit(route.address(party.id(), ids) + "?lang=" + language)
                                    .status())
                            .as(language)
                            .isIn(200, 403, 404, 409);
                }
            }
        });
    }

    /** The parties walk side by side, and every failure is reported. */
    private void walk(List<Party> parties, BiConsumer<Party, Route> check) throws Exception {
        List<String> failures = new CopyOnWriteArrayList<>();
        List<FutureTask<Party>> walks = parties.stream()
                .map(party -> new FutureTask<>(
                        () -> routes.forEach(route -> {
                            try {
                                check.accept(party, route);
                            } catch (AssertionError failure) {
                                failures.add("%s as %s: %s".formatted(route, party, failure.getMessage()));
                            }
                        }),
                        party))
                .toList();
        walks.forEach(walk -> new Thread(walk).start());
        for (FutureTask<Party> walk : walks) {
            walk.get();
        }
        assertThat(failures).isEmpty();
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
            return send(
                    route,
                    address,
                    "Content-Type",
                    "application/json",
                    "Authorization",
                    "Bearer " + party.api().token());
        }
        Visitor.Page page = route.method().equals("GET")
                ? party.pages().visit(address)
                : party.pages().post(address, Map.of());
        // The language link repeats the address that was asked for.
        page.html().select("a[hreflang]").remove();
        return new Answer(page.status(), page.html().outerHtml());
    }

    /** With the JDK's client, since RestAssured would take minutes over these thousands of requests. */
    private Answer send(Route route, String address, String... headers) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(world.url + address))
                .headers(headers)
                .method(
                        route.method(),
                        route.method().equals("GET")
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString("{}"))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        return new Answer(response.statusCode(), response.body());
    }
}
