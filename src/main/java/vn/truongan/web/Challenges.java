package vn.truongan.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.AuthenticationFailedException;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import vn.truongan.text.Message;

/** Gives the API's 401 a body like its other errors. Whether a token is good is still decided by Quarkus. */
@ApplicationScoped
class Challenges {

    private static final int BEFORE_AUTHENTICATION = -900;

    void install(@Observes Router router) {
        router.route(Portal.API + "/*")
                .order(BEFORE_AUTHENTICATION)
                .handler(context -> {
                    String authorization =
                            requireNonNullElse(context.request().getHeader(HttpHeaders.AUTHORIZATION), "");
                    if (authorization.toLowerCase(Locale.ROOT).startsWith("bearer ")) {
                        context.next();
                    } else {
                        challenge(context);
                    }
                })
                .failureHandler(context -> {
                    if (context.failure() instanceof AuthenticationFailedException
                            && !context.response().ended()) {
                        challenge(context);
                    } else {
                        context.next();
                    }
                });
    }

    private static void challenge(RoutingContext context) {
        context.request().resume();
        context.response().putHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        ProblemDetails.send(context, 401, Message.of("refusal_no_token"));
    }
}
