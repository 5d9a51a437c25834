package vn.truongan.operation;

import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/**
 * Micrometer without its Quarkus extension, which opens an endpoint to everyone and labels a request that reached no
 * route with its address. Addresses here hold tenants' ids and the secrets of links.
 */
class Meters {

    @Produces
    @Singleton
    PrometheusMeterRegistry registry() {
        var registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        return registry;
    }

    /** Later than the registry, which the routes need before there is a pool. */
    void watchPool(@Observes StartupEvent start, MeterRegistry registry, AgroalDataSource pool) {
        pool.getConfiguration().setMetricsEnabled(true);
        connections(registry, "active", () -> pool.getMetrics().activeCount());
        connections(registry, "idle", () -> pool.getMetrics().availableCount());
        connections(registry, "awaited", () -> pool.getMetrics().awaitingCount());
    }

    private static void connections(MeterRegistry registry, String state, Supplier<Number> count) {
        Gauge.builder("truongan.database.connections", count)
                .description("Connections of this replica's pool")
                .tag("state", state)
                .register(registry);
    }
}
