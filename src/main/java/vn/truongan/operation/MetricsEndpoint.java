package vn.truongan.operation;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** Gives the metrics to the bearer of the token. Without a token in the settings, the route does not exist. */
@ApplicationScoped
class MetricsEndpoint {

    /** The token is none of Keycloak's. */
    private static final int BEFORE_AUTHENTICATION = -950;

    private final MonitoringConfig config;
    private final PrometheusMeterRegistry registry;
    private final Backlog backlog;

    MetricsEndpoint(MonitoringConfig config, PrometheusMeterRegistry registry, Backlog backlog) {
        this.config = config;
        this.registry = registry;
        this.backlog = backlog;
    }

    void install(@Observes Router router) {
        config.metricsToken()
                .ifPresent(token -> router.get("/q/metrics")
                        .order(BEFORE_AUTHENTICATION)
                        .handler(context -> admit(context, token))
                        .blockingHandler(this::scrape, false));
    }

    private static void admit(RoutingContext context, String token) {
        String offered = requireNonNullElse(context.request().getHeader(HttpHeaders.AUTHORIZATION), "");
        if (MessageDigest.isEqual(
                offered.getBytes(StandardCharsets.UTF_8), ("Bearer " + token).getBytes(StandardCharsets.UTF_8))) {
            context.next();
        } else {
            context.response()
                    .setStatusCode(401)
                    .putHeader("WWW-Authenticate", "Bearer")
                    .end();
        }
    }

    private void scrape(RoutingContext context) {
        backlog.measure();
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .end(registry.scrape());
    }
}
