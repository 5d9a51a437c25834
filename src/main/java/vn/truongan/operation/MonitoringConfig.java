package vn.truongan.operation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

@ConfigMapping(prefix = "truongan")
interface MonitoringConfig {

    /** What Prometheus has to present. With none, nobody gets the metrics. */
    Optional<String> metricsToken();

    @WithDefault("false")
    boolean logRequests();
}
