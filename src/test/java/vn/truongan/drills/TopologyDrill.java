package vn.truongan.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

/** With nothing broken: what the proxy lets through, and that it does not matter which replica answers. */
@ExtendWith(WithTopology.class)
class TopologyDrill {

    @Test
    void thePublicSideHasNoMetricsAndNoAdministration(Topology topology) {
        Client outside = Client.anonymous(topology.url());

        assertThat(outside.bearing(topology.setting("TRUONGAN_METRICS_TOKEN"))
                        .get("/q/metrics")
                        .status())
                .isEqualTo(404);
        assertThat(List.of("/q/health", "/admin/master/console/", "/admin/realms/truongan", "/realms/master/account"))
                .allSatisfy(
                        path -> assertThat(outside.get(path).status()).as(path).isEqualTo(404));
        assertThat(outside.get("/q/openapi").status()).isEqualTo(200);
    }

    @Test
    void anApiCredentialIsMadeAndWorksFromOutside(Topology topology) {
        Visitor admin = topology.signIn(DemoAccount.LAB_2);

        Page created =
                admin.submit(admin.open("/settings/credentials/new"), Map.of("label", "Drill", "role", "VIEWER"));

        assertThat(created.text("#example")).contains(topology.url() + Client.TOKEN_PATH);
        Client program = Client.of(created.text("#client-id"), created.text("#secret"), topology.url(), topology.url());
        assertThat(Lab.of(program).id())
                .isEqualTo(Lab.of(topology.client(DemoAccount.LAB_2)).id());
    }

    @Test
    void theProxyNamesEachRequestAndLogsNoSecret(Topology topology) throws Exception {
        Path log = topology.folder.resolve("logs/access.log");

        String id = Client.anonymous(topology.url()).get("/check/SECRET").header("X-Request-Id");

        assertThat(id).matches("\\p{XDigit}{32}");
        Findings.await("its line", () -> Assertions.contentOf(log.toFile()).contains(id + " 127.0.0.1 GET /check/- "));
    }

    @Test
    void anAddressThatIsNoUriIsExplained(Topology topology) throws IOException {
        // URL, unlike URI, sends it as it is.
        var request = (HttpsURLConnection) new URL(topology.url() + "/calculator?point=100%").openConnection();

        assertThat(request.getResponseCode()).isEqualTo(400);
        assertThat(new String(request.getErrorStream().readAllBytes(), UTF_8)).contains("ký tự không hợp lệ");
    }

    @Test
    void aFormIsConfirmedWhicheverReplicaComesNext(Topology topology) {
        Visitor employer = topology.signIn(DemoAccount.EMPLOYER);
        Map<String, String> site =
                Map.of("name", "Đài Ông " + UUID.randomUUID(), "province", "33", "address", "Mỹ Hào");

        Page next = employer.submit(employer.open("/sites/new"), site);

        assertThat(next.text("[role=status]")).isNotEmpty();
        String search = "/sites?q=dai+ong+" + site.get("name").substring("Đài Ông ".length());
        for (Part replica : List.of(Part.PORTAL_1, Part.PORTAL_2)) {
            assertThat(topology.client(DemoAccount.EMPLOYER)
                            .at(topology.url(replica))
                            .read(search)
                            .path("items")
                            .size())
                    .isOne();
        }
    }

    /** It also runs the pages' queries on the system's PostgreSQL, which may be older than that of the tests. */
    @Test
    void everyKindOfPageOpensAndTheReplicasKeepNoFiles(Topology topology) throws IOException {
        int pages = Stream.of(DemoAccount.EMPLOYER, DemoAccount.LAB, DemoAccount.AUTHORITY, DemoAccount.OPERATOR)
                .mapToInt(account -> followLinks(topology.signIn(account), topology.url()))
                .sum();

        for (Part replica : List.of(Part.PORTAL_1, Part.PORTAL_2)) {
            try (Stream<Path> files = Files.walk(topology.folder.resolve(replica.inScript()))) {
                assertThat(files.filter(Files::isRegularFile).map(Path::toString))
                        .as("Nothing but the JVM's list of fonts and unpacked libraries")
                        .allMatch(file -> file.contains("/.java/fonts/") || file.endsWith(".so"));
            }
        }
        Findings.note("Links followed through the proxy", pages + " kinds of page");
    }

    /** One of each kind: addresses that differ only in ids, numbers and the query count as one. */
    private static int followLinks(Visitor visitor, String url) {
        Set<String> kinds = new HashSet<>();
        Deque<String> ahead = new ArrayDeque<>(List.of(visitor.open("").url()));
        while (!ahead.isEmpty()) {
            Page page = visitor.visit(ahead.pop());
            assertThat(page.status()).as(page.url()).isLessThan(500);
            page.html().select("a[href^=/o/]").eachAttr("href").stream()
                    .map(link -> link.replaceAll("[?&]lang=\\w+$|#.*", ""))
                    .filter(link -> kinds.add(link.replaceAll("\\?.*|[0-9a-f-]{36}|\\d+", "")))
                    .forEach(link -> ahead.add(url + link));
        }
        return kinds.size();
    }
}
