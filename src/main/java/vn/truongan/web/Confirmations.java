package vn.truongan.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import vn.truongan.text.Catalogue;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** Carries "it worked, and this happens next" over a redirect, in a cookie that is shown once. */
public final class Confirmations {

    private static final String COOKIE = "confirmation";
    private static final String KEY_PREFIX = "done_";
    private static final long SECONDS_KEPT = 60;

    private Confirmations() {}

    public static void leave(RoutingContext context, String messageKey) {
        context.response().addCookie(cookie(messageKey, SECONDS_KEPT));
    }

    static Optional<Message> take(RoutingContext context) {
        Cookie left = context.request().getCookie(COOKIE);
        if (left == null) {
            return Optional.empty();
        }
        String key = left.getValue();
        context.response().addCookie(cookie("", 0));
        boolean known = key.startsWith(KEY_PREFIX)
                && Catalogue.keys(Language.VIETNAMESE).contains(key);
        return known ? Optional.of(Message.of(key)) : Optional.empty();
    }

    private static Cookie cookie(String value, long seconds) {
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setMaxAge(seconds)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX);
    }
}
