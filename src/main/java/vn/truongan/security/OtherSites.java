package vn.truongan.security;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Turns away what a browser says that another site made it do. No page can forge or drop that header. */
@ApplicationScoped
class OtherSites {

    private static final int BEFORE_AUTHENTICATION = -950;

    /** Quarkus signs out at any request for this path. Another site's link leads to a page that offers to. */
    void guardSignOut(@Observes Router router) {
        router.route("/sign-out").order(BEFORE_AUTHENTICATION).handler(context -> {
            if (isFromAnotherSite(context)) {
                context.response()
                        .setStatusCode(303)
                        .putHeader(HttpHeaders.LOCATION, AccountPages.PATH)
                        .end();
            } else {
                context.next();
            }
        });
    }

    /** The CSRF token is compared with a cookie, and a neighbour under the same domain could plant one. */
    @ServerRequestFilter
    void guardForms(RoutingContext context) {
        if (context.request().method().equals(HttpMethod.POST)
                && !context.normalizedPath().startsWith("/api/")
                && isFromAnotherSite(context)) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_stale_form"));
        }
    }

    private static boolean isFromAnotherSite(RoutingContext context) {
        String site = context.request().getHeader("Sec-Fetch-Site");
        return "cross-site".equals(site) || "same-site".equals(site);
    }
}
