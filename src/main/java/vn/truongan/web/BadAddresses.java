package vn.truongan.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.net.URISyntaxException;
import vn.truongan.text.Message;

/** Refuses an address that is no URI, such as a link cut off in the middle of an escape, and says why. */
@ApplicationScoped
public class BadAddresses {

    private static final String FOUND = BadAddresses.class.getName();
    private static final int BEFORE_AUTHENTICATION = -1200;

    private final EarlyErrors errors;

    BadAddresses(EarlyErrors errors) {
        this.errors = errors;
    }

    /** Quarkus makes the same check, and answers with an empty 400. This has to be called before it starts. */
    public static void takeOverFromQuarkus() {
        System.setProperty("vertx.disableURIValidation", "true");
    }

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(BadAddresses::replaceIfBad);
        router.route().order(BEFORE_AUTHENTICATION).handler(this::refuseIfReplaced);
    }

    /** Whatever reads the address would fail on it, the handlers that set the usual headers included. */
    private static void replaceIfBad(RoutingContext context) {
        String address = context.request().uri();
        try {
            new URI(address);
        } catch (URISyntaxException bad) {
            context.put(FOUND, true).reroute(address.startsWith("/api/") ? Portal.API + "/" : "/");
            return;
        }
        context.next();
    }

    private void refuseIfReplaced(RoutingContext context) {
        if (context.get(FOUND, false)) {
            errors.send(context, 400, Message.of("refusal_bad_address"));
        } else {
            context.next();
        }
    }
}
