package vn.truongan.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** Health, metrics and request ids, as a probe, Prometheus and a proxy meet them. */
@PortalTest
class MonitoringTest {

    private static final String REQUEST_ID = "X-Request-Id";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Inject
    World world;

    @Inject
    MonitoringConfig config;

    @Test
    void livenessAsksNobodyAndReadinessOnlyTheDatabase() {
        assertThat(new JsonObject(get("/q/health/live").body())).isEqualTo(new JsonObject("""
                {"status": "UP", "checks": []}"""));
        assertThat(new JsonObject(get("/q/health/ready").body())).isEqualTo(new JsonObject("""
                {"status": "UP", "checks": [{"name": "database", "status": "UP"}]}"""));
    }

    @Test
    void aDatabaseThatFailsIsDownWithNoReasonGiven() {
        var absent = new PGSimpleDataSource();
        absent.setUrl(ConfigProvider.getConfig().getValue("tests.superuser-url", String.class));
        absent.setDatabaseName("absent");

        HealthCheckResponse answer = new DatabaseReadiness(absent).call();

        assertThat(answer.getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
        assertThat(answer.getData()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Bearer", "Bearer wrong"})
    void metricsNeedTheToken(String authorization) {
        HttpResponse<String> answer = get("/q/metrics", "Authorization", authorization);

        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.body()).isEmpty();
    }

    @Test
    void metricsCountTheWorkAndNameNoTenantOrSecret() {
        double issuedBefore = figure(metrics(), "truongan_surveys_issued_total");
        Api employer = world.newEmployer().api();
        String site = employer.site("Workshop");
        employer.survey(site, world.lab.api(), today(), Sheets.of("Desk,E,27.12,10,V/m"));
        String secret = UUID.randomUUID().toString();
        for (String path : new String[] {"/", "/invitations/", "/api/v1/sites/", "/o/"}) {
            get(path + secret);
        }

        String metrics = metrics();

        assertThat(figure(metrics, "truongan_surveys_issued_total")).isEqualTo(issuedBefore + 1);
        assertThat(figure(metrics, "truongan_events_unannounced")).isPositive();
        assertThat(figure(metrics, "truongan_outbox_waiting")).isNotNaN();
        assertThat(metrics)
                .containsPattern("truongan_requests_seconds_count\\{route=\"Site\\w+\\.\\w+\",status=\"201\"}")
                .contains("jvm_memory_used_bytes", "truongan_database_connections{state=\"idle\"}")
                .doesNotContainPattern("\\p{XDigit}{8}-\\p{XDigit}{4}")
                .doesNotContain(secret);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/no-such-page", "/api/v1/sites"})
    void anErrorCarriesTheProxysRequestId(String path) {
        HttpResponse<String> answer = get(path, REQUEST_ID, "from-the-proxy-1");

        assertThat(answer.headers().allValues(REQUEST_ID)).containsExactly("from-the-proxy-1");
        assertThat(answer.body()).contains("from-the-proxy-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "two words here", "<b>markup</b>"})
    void anIllFormedRequestIdIsReplaced(String offered) {
        HttpResponse<String> answer = get("/api/v1/sites", REQUEST_ID, offered);

        assertThat(answer.headers().firstValue(REQUEST_ID).orElseThrow())
                .matches("\\p{XDigit}{16}")
                .isEqualTo(new JsonObject(answer.body()).getString("requestId"));
    }

    private String metrics() {
        return get(
                        "/q/metrics",
                        "Authorization",
                        "Bearer " + config.metricsToken().orElseThrow())
                .body();
    }

    private static double figure(String metrics, String name) {
        return metrics.lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in:\n" + metrics));
    }

    private HttpResponse<String> get(String path, String... header) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(world.url + path));
        if (header.length > 0) {
            request.headers(header);
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
