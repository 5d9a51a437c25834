package vn.truongan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Route;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Statements;
import vn.truongan.testing.World;

/**
 * Opens pages with one record of each kind, then with three. A statement may be spared for a short list, as its count
 * is, but none may run again for each row.
 */
@PortalTest
class StatementCountTest {
    /** No other test has sites here, so the authority's lists are not full from the start. */
    private static final String PROVINCE = "56";

    private static final Pattern FILE_OR_FORM = Pattern.compile("\\.\\w+$|/(new|edit)$");
    private static final Pattern RECORD = Pattern.compile("/(sites|surveys|orders|actions|directives)/\\{\\w+}");

    private record Page(Party reader, Route route) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, String> ids = new HashMap<>();

    @Inject
    World world;

    Party employer;
    Party lab;
    Party authority;

    @Test
    void noPageRunsAStatementForEachRow() {
        employer = world.newEmployer();
        lab = world.newLab();
        authority = world.newAuthority(List.of(PROVINCE));
        ids.put("sites", newSite());

        addRecords(1);
        Map<Page, Map<String, Integer>> few = statementsOf(allPages());
        addRecords(2);
        addRecords(3);
        Map<Page, Map<String, Integer>> many = statementsOf(List.copyOf(few.keySet()));

        assertThat(many).hasSizeGreaterThan(60).containsOnlyKeys(few.keySet());
        assertThat(many.values()).allSatisfy(counts -> assertThat(counts).isNotEmpty());
        List<String> repeated = new ArrayList<>();
        many.forEach((page, counts) -> counts.forEach((caller, count) -> {
            int before = few.get(page).getOrDefault(caller, 1);
            if (count > before) {
                repeated.add("%s: from %d to %d times at %s".formatted(page, before, count, caller));
            }
        }));
        assertThat(repeated).isEmpty();
    }

    @Test
    void plainJdbcIsCountedToo() {
        Api api = world.employer.api();
        String survey = api.survey(api.site("Trạm"), world.lab.api(), today(), Sheets.of("P1,E,900,1,V/m"));
        world.employer.pages();

        Map<String, Integer> counts =
                Statements.byCallerDuring(() -> world.employer.pages().open("/surveys/" + survey + "/readings"));

        assertThat(counts.keySet()).anyMatch(caller -> caller.startsWith("StoredReadings.java"));
    }

    /** Every page that names no record, or one of the kinds that {@link #addRecords} makes. */
    private List<Page> allPages() {
        return Route.all().stream()
                .filter(route -> route.isTenantPage() && route.method().equals("GET"))
                .filter(route -> !FILE_OR_FORM.matcher(route.path()).find())
                .filter(route -> !RECORD.matcher(route.path().replace(Portal.PAGES, ""))
                        .replaceFirst("")
                        .contains("{"))
                .flatMap(route -> Stream.of(employer, lab, authority).map(reader -> new Page(reader, route)))
                .toList();
    }

    /** Of those that their readers may open. */
    private Map<Page, Map<String, Integer>> statementsOf(List<Page> pages) {
        Map<Page, Map<String, Integer>> statements = new LinkedHashMap<>();
        for (Page page : pages) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(
                            world.url + page.route().address(page.reader().id(), ids)))
                    .header("Cookie", page.reader().pages().cookieHeader())
                    .build();
            AtomicBoolean opened = new AtomicBoolean();
            Map<String, Integer> counts = Statements.byCallerDuring(
                    () -> opened.set(http.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                                    .join()
                                    .statusCode()
                            == 200));
            if (opened.get()) {
                statements.put(page, counts);
            }
        }
        return statements;
    }

    /** One more of each kind, in the organisations' lists and at the one site whose pages are opened. */
    private void addRecords(int round) {
        Api api = employer.api();
        String site = ids.get("sites");
        api.point(site, "P" + round, 60, api.transmitter(site, 900, 900));
        String exceeded = Sheets.of(IntStream.rangeClosed(1, round)
                .mapToObj(point -> "P" + point + ",E,900,30" + round + ",V/m")
                .toArray(String[]::new));
        String survey = api.survey(site, lab.api(), today(), exceeded);
        ids.put("surveys", survey);
        expect(
                201,
                api.post("/disclosures", Map.of("surveyIds", List.of(survey), "toldOn", day(0), "method", "POSTED")));
        Map<String, ?> suit =
                Map.of("workers", List.of("Thợ " + round), "kind", "SUIT", "issuedOn", day(0), "replaceBy", day(10));
        expect(201, api.post("/sites/{id}/equipment", suit, site));
        ids.computeIfAbsent(
                "actions", none -> api.read("/sites/{id}/actions", site).getString("items[0].id"));
        expect(
                201,
                api.post(
                        "/actions/{id}/entries",
                        Map.of("kind", "COMMENT", "description", "Ghi chú"),
                        ids.get("actions")));
        Map<String, ?> question = Map.of("kind", "INFORMATION", "text", "Vì sao?", "deadline", day(10));
        ids.put(
                "directives",
                expect(201, authority.api().post("/sites/{id}/reviews", question, site))
                        .getString("id"));

        String other = newSite();
        api.survey(other, lab.api(), today(), exceeded);
        ids.computeIfAbsent("orders", none -> api.order(site, lab.api()));
        lab.api().draft(ids.get("orders"), today(), exceeded);
        api.order(other, lab.api());
        world.latestNoticeOf(employer);
    }

    private String newSite() {
        Map<String, ?> site = Map.of("name", "Trạm", "province", PROVINCE, "address", "Phường Nha Trang");
        return expect(201, employer.api().post("/sites", site)).getString("id");
    }

    private static String day(int daysAhead) {
        return today().plusDays(daysAhead).toString();
    }
}
