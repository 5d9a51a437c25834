package vn.truongan.security;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import vn.truongan.web.Confirmations;

/** Confirms a change made from {@link AccountPages}. Keycloak tells of it in an address that no page gets to see. */
@ApplicationScoped
class AccountChanges {

    private static final int BEFORE_AUTHENTICATION = -950;

    void install(@Observes Router router) {
        router.get("/sign-in").order(BEFORE_AUTHENTICATION).handler(context -> {
            if (context.queryParam("kc_action_status").contains("success")) {
                Confirmations.leave(context, "done_account_changed");
            }
            context.next();
        });
    }
}
