package vn.truongan.web;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Application;
import java.util.UUID;

/** The address prefixes. Every route may wait for the database, so all run on worker threads. */
@Blocking
public class Portal extends Application {

    /** Pages of one organisation. */
    public static final String PAGES = "/o/{organisation}";

    public static final String API = "/api/v1";

    public static String home(UUID organisationId) {
        return "/o/" + organisationId;
    }

    static boolean isApi(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }
}
