package vn.truongan.security;

import io.quarkus.oidc.SecurityEvent;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** One line for each sign-in, sign-out and request turned away. It holds no name, token, query or secret link. */
@ApplicationScoped
class SecurityLog {

    static final String CATEGORY = "vn.truongan.security.events";

    private static final Logger LOG = Logger.getLogger(CATEGORY);
    private static final int BEFORE_ANY_ANSWER = -2000;
    private static final int LONGEST_TEXT = 200;
    private static final Pattern TENANT_PATH = Pattern.compile("/(o|api)/.*");
    private static final Pattern SECRET_LINK = Pattern.compile("/(check|feeds|invitations|confirm-address)/.+");

    void watch(@Observes Router router) {
        router.route().order(BEFORE_ANY_ANSWER).handler(context -> {
            context.addHeadersEndHandler(done -> eventOf(context).ifPresent(event -> write(event, context)));
            context.next();
        });
    }

    void onSession(@Observes SecurityEvent event) {
        String name = switch (event.getEventType()) {
            case OIDC_LOGIN -> "signed_in";
            case OIDC_LOGOUT_RP_INITIATED -> "signed_out";
            default -> null;
        };
        if (name != null && event.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token) {
            LOG.infof("%s subject=%s", name, token.getSubject());
        }
    }

    private static Optional<String> eventOf(RoutingContext context) {
        String path = context.request().path();
        return Optional.ofNullable(
                switch (context.response().getStatusCode()) {
                    case 400 -> isForm(context) ? "form_refused" : null;
                    case 401 -> "unauthenticated";
                    case 403 -> "forbidden";
                    // A foreign record answers 404, so this is how probing shows.
                    case 404 -> isGuarded(path) ? "not_found" : null;
                    case 413 -> "too_large";
                    case 429 -> "too_fast";
                    default -> null;
                });
    }

    private static boolean isForm(RoutingContext context) {
        return context.request().method().equals(HttpMethod.POST)
                && !context.request().path().startsWith("/api/");
    }

    private static boolean isGuarded(String path) {
        return TENANT_PATH.matcher(path).matches() || SECRET_LINK.matcher(path).matches();
    }

    private static void write(String event, RoutingContext context) {
        String path = context.request().path();
        LOG.infof(
                "%s subject=%s address=%s request=%s %s",
                event,
                Clients.subject(context).orElse("-"),
                oneWord(Clients.address(context)),
                oneWord(context.request().method().name()),
                oneWord(TENANT_PATH.matcher(path).matches() ? path : path.replaceFirst("^(/+[^/]+/).+", "$1*")));
    }

    /** So that a request cannot write a line or a field of its own. */
    private static String oneWord(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[^!-~]", "?");
    }
}
