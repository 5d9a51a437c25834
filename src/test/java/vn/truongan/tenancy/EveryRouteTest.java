package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.function.Executable;
import vn.truongan.tenancy.AccessRules.Audience;
import vn.truongan.tenancy.Knock.Answer;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Route;
import vn.truongan.testing.RouteRecords.Scene;
import vn.truongan.testing.World;

/** Holds every route to its line in the access rules, by walking it with one tenant's records as everyone else. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryRouteTest {

    private static final String HOW_TO_ADD_A_RULE = """
            These routes have no access rule. Add each, as it is printed, to %s under the heading that says who
            may use it, such as [anyone], [signed in] or [editor of employer]. If its address names a new kind of
            record, a RouteRecords bean of its feature has to make one
            """;

    /** The fields that name a record, with the collection that each takes its id from. */
    private static final Map<String, String> ID_FIELDS = Map.of(
            "siteId", "sites",
            "siteIds", "sites",
            "surveyIds", "surveys",
            "transmitterIds", "transmitters",
            "equipmentIds", "equipment",
            "instrumentId", "instruments",
            "organisation", "organisations",
            "employerId", "organisations");

    /** An authority's look at a site is put on record, whatever comes of it. */
    private static final Set<String> OFFICERS_VISITS = Set.of("dossier_visit", "event", "unannounced_event");

    @Inject
    World world;

    @Inject
    Scenes scenes;

    @Inject
    ServerRoutes server;

    AccessRules rules;
    List<Route> declared;
    List<Route> ofMembers;
    Scene scene;

    @BeforeAll
    void makeRecords() throws IOException {
        rules = AccessRules.read();
        declared = Route.all();
        ofMembers = declared.stream()
                .filter(route -> rules.cover(route) && rules.of(route).audience() == Audience.MEMBERS)
                .toList();
        scene = scenes.forRoutes();
    }

    @Test
    void everyRouteHasARuleAndEveryRuleARoute() {
        assertThat(everyRoute().filter(route -> !rules.cover(route)))
                .as(HOW_TO_ADD_A_RULE, AccessRules.FILE)
                .isEmpty();
        assertThat(rules.byRoute().keySet())
                .as("Remove the rules of routes that are gone from %s", AccessRules.FILE)
                .isSubsetOf(everyRoute().map(Route::toString).toList());
        assertThat(ofMembers)
                .as("A tenant's routes are for its members, and no others are")
                .isEqualTo(declared.stream()
                        .filter(route -> route.isApi() || route.isTenantPage())
                        .toList());
    }

    @Test
    void withoutSigningInOnlyPublicRoutesOpenAndTheyShowNoRecord() throws Throwable {
        changesNothing(() -> assertThat(everyRoute().filter(rules::cover)).allSatisfy(route -> {
            Answer answer = knock(route, scene.employer().id(), scene.ids()).anonymously();
            boolean turnedAway =
                    answer.status() == 401 || answer.header("Location").startsWith(world.loginUrl);
            assertThat(turnedAway)
                    .as("Whether %s is closed", route)
                    .isEqualTo(rules.of(route).audience() != Audience.ANYONE);
            assertThat(answer.status()).as("%s", route).isLessThan(500);
            showsNothing(answer);
        }));
    }

    @Test
    void aForeignRecordIsNotFoundAndIsInNoList() throws Throwable {
        List<Party> strangers = List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator);
        changesNothing(() -> walk(strangers, (stranger, route) -> {
            if (route.namesARecord()) {
                if (stranger != world.operator || !route.path().contains("/organisations/")) {
                    isNotFound(stranger, route, scene.ids(), unknownIds());
                }
            } else if (rules.of(route).kinds().contains(stranger.caller().kind())) {
                Answer answer = withForeignIds(route, stranger).by(stranger);
                assertThat(answer.status()).isLessThan(500);
                showsNothing(answer);
            } else {
                isRefused(stranger, route);
            }
        }));
    }

    @Test
    void aForeignRecordIsNotFoundUnderOneOfTheCallersOwn() throws Throwable {
        Map<String, String> own = Map.of(
                "sites", world.otherEmployer.api().site("Own"),
                "instruments", world.otherLab.api().read("/instruments").getString("items[0].id"));
        Map<String, String> foreign = new HashMap<>(scene.ids());
        Map<String, String> unknown = unknownIds();
        foreign.putAll(own);
        unknown.putAll(own);

        changesNothing(() -> walk(List.of(world.otherEmployer, world.otherLab), (stranger, route) -> {
            if (route.toString().matches(".*/(sites|instruments)/\\{}/.*\\{}.*")) {
                isNotFound(stranger, route, foreign, unknown);
            }
        }));
    }

    @Test
    void aForeignOrganisationsPagesAreNotFound() throws Throwable {
        changesNothing(() -> walk(List.of(world.otherEmployer), (stranger, route) -> {
            if (route.isTenantPage()) {
                Answer answer = knock(route, scene.employer().id(), scene.ids()).by(stranger);
                assertThat(answer.status()).isEqualTo(404);
                showsNothing(answer);
            }
        }));
        assertThat(world.otherEmployer
                        .api()
                        .request()
                        .header("Organisation-Id", scene.employer().id().toString())
                        .get("/me")
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void aRoleBelowTheRulesIsRefused() throws Throwable {
        List<Party> members = parties().stream()
                .map(party -> world.member(party.caller(), Role.VIEWER))
                .toList();
        for (Role role : List.of(Role.VIEWER, Role.EDITOR)) {
            giveRole(members, role);
            changesNothingBut(
                    OFFICERS_VISITS,
                    () -> walk(members, (member, route) -> {
                        OrganisationKind kind = member.caller().kind();
                        if (rules.of(route).admits(kind, Role.ADMIN)
                                && !rules.of(route).admits(kind, role)) {
                            isRefused(member, route);
                        }
                    }));
        }
    }

    /** Routes that name no record were tried by strangers of each kind, and a form is tried by posting it. */
    @Test
    void aKindOfOrganisationThatTheRuleLeavesOutIsRefusedEvenWithTheRecordInSight() throws Throwable {
        List<Party> inSight = List.of(scene.employer(), scene.lab(), world.authority);
        changesNothingBut(
                OFFICERS_VISITS,
                () -> walk(inSight, (party, route) -> {
                    boolean form = route.reads() && rules.of(route).equals(rules.of(new Route("POST", route.path())));
                    if (route.namesARecord()
                            && !form
                            && !rules.of(route).admits(party.caller().kind(), Role.ADMIN)) {
                        isRefused(party, route);
                    }
                }));
    }

    @Test
    void noFormIsTakenWithoutItsToken() throws Throwable {
        Party owner = scene.employer();
        changesNothing(() -> assertThat(declared)
                .filteredOn(route -> !route.isApi() && !route.reads())
                .allSatisfy(route -> {
                    String url = world.url + route.address(owner.id(), scene.ids());
                    Answer answer = new Knock(route.method(), url, Map.of("csrf-token", "")).by(owner);
                    assertThat(answer.status()).as("%s", route).isEqualTo(400);
                }));
    }

    @Test
    void whatARuleOpensWorksInBothLanguagesAndRunsNothing() throws Exception {
        walk(parties(), (party, route) -> {
            if (route.reads() && rules.of(route).admits(party.caller().kind(), Role.ADMIN)) {
                for (String query : route.isApi() ? List.of("") : List.of("?lang=en", "?lang=vi")) {
                    String url = world.url + route.address(party.id(), scene.ids()) + query;
                    Answer answer = new Knock("GET", url, Map.of()).by(party);
                    // The scene's one record of a kind is not in every state, nor every party's to see or change.
                    assertThat(answer.status()).as(query).isIn(200, 303, route.namesARecord() ? 403 : 200, 404, 409);
                    Answers.assertInert(answer);
                }
            }
        });
    }

    private Stream<Route> everyRoute() {
        return Stream.concat(declared.stream(), server.all().stream()).distinct();
    }

    private List<Party> parties() {
        return List.of(scene.employer(), scene.lab(), world.authority, world.operator);
    }

    private void isRefused(Party party, Route route) {
        assertThat(knock(route, party.id(), scene.ids()).by(party).status()).isIn(403, 404);
    }

    /** The wrong kind of organisation is refused before any look-up, and to remove what is not there is no error. */
    private void isNotFound(Party stranger, Route route, Map<String, String> foreign, Map<String, String> unknown) {
        Answer answer = knock(route, stranger.id(), foreign).by(stranger);
        showsNothing(answer);
        if (answer.status() != 404) {
            assertThat(answer.status())
                    .isIn(route.path().endsWith("/remove") ? List.of(403, 303) : List.of(403))
                    .isEqualTo(knock(route, stranger.id(), unknown).by(stranger).status());
        }
    }

    private void showsNothing(Answer answer) {
        // The language link repeats the address that was asked for, and a list's links repeat its query.
        String shown = Answers.readable(answer).replaceAll("<a [^>]*hreflang[^>]*>|siteIds?=[-0-9a-f]{36}", "");
        assertThat(Stream.of(Scenes.markOf(scene), scene.ids().get("sites")).filter(shown::contains))
                .as("What leaked")
                .isEmpty();
    }

    private void changesNothing(Executable attempts) throws Throwable {
        changesNothingBut(Set.of(), attempts);
    }

    private void changesNothingBut(Set<String> tables, Executable attempts) throws Throwable {
        TenantRows rows = new TenantRows(
                world, List.of(scene.employer(), scene.lab()), scene.ids().values());
        Map<String, List<String>> before = rows.places();
        before.keySet().removeAll(tables);
        attempts.execute();
        assertThat(rows.places()).as("The tenant's rows").containsAllEntriesOf(before);
    }

    /** The parties walk side by side, and every failure is reported. */
    private void walk(List<Party> parties, BiConsumer<Party, Route> check) throws Exception {
        List<String> failures = new CopyOnWriteArrayList<>();
        List<FutureTask<Party>> walks = parties.stream()
                .map(party -> new FutureTask<>(
                        () -> ofMembers.forEach(route -> {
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

    /** Cheaper than three accounts of each kind. A party's person and its API client both end in its login. */
    private void giveRole(List<Party> members, Role role) throws SQLException {
        try (Connection superuser = world.superuserConnection();
                PreparedStatement update =
                        superuser.prepareStatement("update membership set role = ? where name like '%' || ?")) {
            for (Party member : members) {
                update.setString(1, role.name());
                update.setString(2, member.login());
                assertThat(update.executeUpdate()).isEqualTo(2);
            }
        }
    }

    private Map<String, String> unknownIds() {
        Map<String, String> unknown = new HashMap<>(scene.ids());
        unknown.replaceAll((name, id) -> id.length() == 36 ? UUID.randomUUID().toString() : id);
        return unknown;
    }

    private Knock knock(Route route, UUID organisation, Map<String, String> ids) {
        return new Knock(route.method(), world.url + route.address(organisation, ids), Map.of());
    }

    /** In the query and in the body, wanted or not. {@link ForeignIdsTest} puts them in otherwise sound requests. */
    private Knock withForeignIds(Route route, Party stranger) {
        Map<String, String> fields = new HashMap<>(ID_FIELDS);
        fields.replaceAll((name, collection) -> scene.ids().get(collection));
        String url = world.url + route.address(stranger.id(), scene.ids()) + "?" + Knock.encode(fields);
        return new Knock(route.method(), url, fields);
    }
}
