package vn.truongan.web;

import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationCompletionException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Explains a sign-in that could not be carried out, where Quarkus would answer with a bare 401 or 500. */
@ApplicationScoped
class SignInFailures {

    private static final int BEFORE_AUTHENTICATION = -1100;
    private static final String SIGN_IN_COOKIES = "q_";

    private final SignInWatch watch;
    private final EarlyErrors errors;

    SignInFailures(SignInWatch watch, EarlyErrors errors) {
        this.watch = watch;
        this.errors = errors;
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).failureHandler(this::explain);
        for (String assets : List.of("/static/*", "/webjars/*")) {
            router.route(assets).order(BEFORE_AUTHENTICATION).handler(SignInFailures::ignoreSession);
        }
    }

    /** The page that tells of an outage needs its styles, even if the session cannot be renewed. */
    private static void ignoreSession(RoutingContext context) {
        context.request().headers().remove(HttpHeaders.COOKIE);
        context.next();
    }

    private void explain(RoutingContext context) {
        Throwable failure = context.failure();
        boolean incomplete = failure instanceof AuthenticationCompletionException;
        if (context.response().headWritten()) {
            context.next();
        } else if (failure instanceof Refusal refusal && refusal.kind() == Refusal.Kind.UNAVAILABLE) {
            unavailable(context, refusal.reason());
        } else if (failure instanceof OIDCException || (incomplete && !watch.isUp())) {
            unavailable(context, SignInWatch.refusal().reason());
        } else if (incomplete) {
            errors.send(context, 401, Message.of("refusal_sign_in_incomplete"));
        } else {
            context.next();
        }
    }

    private void unavailable(RoutingContext context, Message reason) {
        context.response().headers().remove(HttpHeaders.LOCATION);
        if (context.normalizedPath().equals("/sign-out")) {
            errors.send(context, 503, Message.of("outage_sign_out"));
        } else {
            keepSession(context);
            errors.send(context, 503, reason);
        }
    }

    /** Quarkus has ended the session that it could not renew. Kept, it goes on where it was once Keycloak is back. */
    private static void keepSession(RoutingContext context) {
        List<String> names = context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(SIGN_IN_COOKIES))
                .toList();
        names.forEach(name -> context.response().removeCookies(name, /* invalidate= */ false));
    }
}
