package vn.truongan.security;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.impl.ServerCookie;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps browsers on HTTPS where the portal's address has it. The address decides, not the request, so a proxy that
 * fails to forward the scheme cannot weaken a cookie.
 */
@ApplicationScoped
class HttpsOnly {

    private static final int BEFORE_ANY_ANSWER = -2000;
    private static final String STRICT_TRANSPORT =
            "max-age=" + Duration.ofDays(365).toSeconds() + "; includeSubDomains";

    private final String url;

    HttpsOnly(@ConfigProperty(name = "truongan.url") String url) {
        this.url = url;
    }

    void install(@Observes Router router) {
        if (url.startsWith("https:")) {
            router.route().order(BEFORE_ANY_ANSWER).handler(context -> {
                context.addHeadersEndHandler(done -> secure(context));
                context.next();
            });
        }
    }

    private static void secure(RoutingContext context) {
        context.response().putHeader("Strict-Transport-Security", STRICT_TRANSPORT);
        // Vert.x keeps both directions in one jar, and would send back any cookie that is touched here.
        for (Cookie cookie : context.request().cookies()) {
            if (cookie instanceof ServerCookie kept && kept.isChanged()) {
                cookie.setSecure(true);
            }
        }
    }
}
