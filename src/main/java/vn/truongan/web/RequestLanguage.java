package vn.truongan.web;

import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.stream.Stream;
import vn.truongan.text.Language;

/**
 * The language of a request. The API follows {@code Accept-Language}. Pages are Vietnamese until the reader chooses
 * otherwise, since many Vietnamese use a browser set to English.
 */
@ApplicationScoped
public class RequestLanguage implements OidcRedirectFilter {

    static final String PARAMETER = "lang";
    private static final Duration REMEMBERED = Duration.ofDays(365);

    private final CurrentVertxRequest request;

    RequestLanguage(CurrentVertxRequest request) {
        this.request = request;
    }

    public Language current() {
        return of(request.getCurrent());
    }

    static Language of(RoutingContext context) {
        Stream<String> codes = Portal.isApi(context)
                ? context.acceptableLanguages().stream().map(header -> header.tag())
                : Stream.concat(context.queryParam(PARAMETER).stream(), remembered(context));
        return codes.flatMap(code -> Language.ofCode(code).stream()).findFirst().orElse(Language.VIETNAMESE);
    }

    static void rememberChoice(RoutingContext context) {
        if (!context.queryParam(PARAMETER).isEmpty()) {
            context.response()
                    .addCookie(Cookie.cookie(PARAMETER, of(context).code())
                            .setPath("/")
                            .setMaxAge(REMEMBERED.toSeconds())
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.LAX));
        }
    }

    /** Keycloak's pages speak the same language. */
    @Override
    public void filter(OidcRedirectContext redirect) {
        if (redirect.redirectUri().contains("/protocol/openid-connect/")) {
            redirect.additionalQueryParams()
                    .add("ui_locales", of(redirect.routingContext()).code());
        }
    }

    private static Stream<String> remembered(RoutingContext context) {
        return Stream.ofNullable(context.request().getCookie(PARAMETER)).map(Cookie::getValue);
    }
}
