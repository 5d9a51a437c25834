package vn.truongan.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;

/** An API error, as RFC 9457 describes it. */
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        String requestId,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Item> errors) {

    static final String MEDIA_TYPE = "application/problem+json";

    public record Item(@Nullable Integer row, @Nullable String field, String message) {}

    static ProblemDetails of(int status, Message reason, List<Problem> problems, RoutingContext context) {
        Language language = RequestLanguage.of(context);
        List<Item> errors = problems.stream()
                .map(problem -> new Item(
                        problem.row(), problem.field(), problem.message().in(language)))
                .toList();
        return new ProblemDetails(
                "about:blank",
                ErrorResponses.title(status).in(language),
                status,
                reason.in(language),
                RequestIds.of(context),
                errors);
    }

    /** For a request that is refused before it reaches a route. */
    static void send(RoutingContext context, int status, Message reason) {
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Json.encode(of(status, reason, List.of(), context)));
    }
}
