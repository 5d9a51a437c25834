package vn.truongan.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** Names each request, so that what a person saw can be found in the logs of the proxy and of the portal. */
@ApplicationScoped
public class RequestIds {

    private static final String HEADER = "X-Request-Id";

    /** Also its name in {@code quarkus.log.console.format}. */
    private static final String KEY = "requestId";

    private static final int BEFORE_ALL_OTHERS = -3000;

    /** Anyone can send the header, so nothing passes that could forge a log line. */
    private static final Pattern WELL_FORMED = Pattern.compile("[\\w-]{8,64}");

    void install(@Observes Router router) {
        router.route().order(BEFORE_ALL_OTHERS).handler(context -> {
            String id = of(context);
            // Quarkus keeps this with the request, on whichever thread it goes on.
            MDC.put(KEY, id);
            context.response().putHeader(HEADER, id);
            context.next();
        });
    }

    public static String of(RoutingContext context) {
        return (String) context.data().computeIfAbsent(KEY, key -> offeredOrNew(context));
    }

    private static String offeredOrNew(RoutingContext context) {
        String offered = context.request().getHeader(HEADER);
        return offered != null && WELL_FORMED.matcher(offered).matches()
                ? offered
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
}
