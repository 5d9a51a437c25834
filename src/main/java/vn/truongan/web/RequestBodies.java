package vn.truongan.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.text.Message;

/** Sorts request bodies before anything reads them. */
@ApplicationScoped
class RequestBodies {

    private static final int MEGABYTE = 1 << 20;

    /** Just under {@code quarkus.http.limits.max-body-size}, whose own refusal says nothing. */
    private static final long MAX_BYTES = (long) ReadingFiles.MAX_BYTES + MEGABYTE;

    private static final int BEFORE_AUTHENTICATION = -1000;
    private static final Pattern FORM =
            Pattern.compile("(application/x-www-form-urlencoded|multipart/form-data)\\s*(;.*)?");
    private static final Pattern JSON = Pattern.compile("\\s*application/json\\s*(;.*)?", Pattern.CASE_INSENSITIVE);

    void install(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).handler(RequestBodies::sort);
    }

    private static void sort(RoutingContext context) {
        HttpServerRequest request = context.request();
        String type = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
        boolean posted = request.method().equals(HttpMethod.POST);
        if (posted && isTooLarge(request)) {
            refuseTooLarge(context);
        } else if (Portal.isApi(context)) {
            // A file's format is told from its content, and curl labels every raw body a form.
            if (!posted) {
                request.headers().remove(HttpHeaders.CONTENT_TYPE);
            } else if (!JSON.matcher(type).matches()) {
                request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
            }
            context.next();
        } else if (posted && !FORM.matcher(type).matches()) {
            // Only forms are checked for a CSRF token.
            context.response().setStatusCode(415).end();
        } else {
            RequestLanguage.rememberChoice(context);
            context.next();
        }
    }

    private static boolean isTooLarge(HttpServerRequest request) {
        String length = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "");
        return length.matches("\\d{1,18}") && Long.parseLong(length) > MAX_BYTES;
    }

    static Message tooLarge() {
        return Message.of("refusal_too_large", ReadingFiles.MAX_BYTES / MEGABYTE);
    }

    private static void refuseTooLarge(RoutingContext context) {
        // The rest is read and dropped, since a client that is cut off never shows the answer.
        context.request().resume();
        if (Portal.isApi(context)) {
            ProblemDetails.send(context, 413, tooLarge());
        } else {
            context.response()
                    .setStatusCode(303)
                    .putHeader(HttpHeaders.LOCATION, TooLargePages.PATH)
                    .end();
        }
    }
}
