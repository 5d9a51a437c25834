package vn.truongan.operation;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.stream.LongStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;

/** Times and logs requests by the method that served them. Nothing of the address is kept: it may hold a secret. */
@ApplicationScoped
class RequestMetrics {

    private static final String ROUTE = "operation.route";
    private static final int AFTER_REQUEST_IDS = -2900;
    private static final Duration[] BUCKETS = LongStream.of(25, 100, 250, 1_000, 5_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final MonitoringConfig config;

    RequestMetrics(MeterRegistry registry, MonitoringConfig config) {
        this.registry = registry;
        this.config = config;
    }

    void install(@Observes Router router) {
        router.route().order(AFTER_REQUEST_IDS).handler(context -> {
            long began = System.nanoTime();
            context.addEndHandler(end -> ended(context, end.succeeded(), Duration.ofNanos(System.nanoTime() - began)));
            context.next();
        });
    }

    /** First among the filters, since the others may refuse the request. */
    @ServerRequestFilter(priority = 0)
    void name(SimpleResourceInfo resource, RoutingContext context) {
        context.put(ROUTE, resource.getResourceClass().getSimpleName() + "." + resource.getMethodName());
    }

    private void ended(RoutingContext context, boolean answered, Duration time) {
        String route = context.get(ROUTE, "other");
        String status = answered ? String.valueOf(context.response().getStatusCode()) : "closed";
        Timer.builder("truongan.requests")
                .description("Requests, by the method that served them")
                .tags("route", route, "status", status)
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record(time);
        if (config.logRequests()) {
            Log.infof("%s %s %d ms", route, status, time.toMillis());
        }
    }
}
