package vn.truongan.web;

import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import vn.truongan.storage.Outages;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Turns every failure into a page for people, or into problem details for programs. */
class ErrorResponses {

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance error(Message title, Message reason, String requestId);
    }

    static final String RETRY_AFTER_SECONDS = "30";

    private final CurrentVertxRequest request;

    ErrorResponses(CurrentVertxRequest request) {
        this.request = request;
    }

    static int status(Refusal.Kind kind) {
        return switch (kind) {
            case MALFORMED -> 400;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
            case TOO_FAST -> 429;
            case UNAVAILABLE -> 503;
        };
    }

    static Message title(int status) {
        return switch (status) {
            case 401 -> Message.of("error_unauthorised");
            case 403 -> Message.of("error_forbidden");
            case 404 -> Message.of("error_not_found");
            case 409 -> Message.of("error_conflict");
            case 413 -> Message.of("error_too_large");
            case 422 -> Message.of("error_invalid");
            case 429 -> Message.of("error_too_fast");
            case 503 -> Message.of("error_unavailable");
            default -> status >= 500 ? Message.of("error_internal") : Message.of("error_malformed");
        };
    }

    static String page(int status, Message reason, RoutingContext context) {
        return Templates.error(title(status), reason, RequestIds.of(context)).render();
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return respond(status(refusal.kind()), refusal.reason(), refusal.problems());
    }

    @ServerExceptionMapper
    Response rejected(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        Message reason = switch (status) {
            case 404 -> Message.of("refusal_not_found");
            case 405 -> Message.of("refusal_method");
            case 406, 415 -> Message.of("refusal_media_type");
            default -> Message.of("refusal_unreadable");
        };
        return status >= 500 ? crashed(failure) : respond(status, reason, List.of());
    }

    @ServerExceptionMapper
    Response crashed(Throwable failure) {
        if (Outages.explain(failure)) {
            Log.warn("Request failed for want of the database");
            return refused(Outages.refusal());
        }
        Log.error("Request failed", failure);
        return respond(500, Message.of("refusal_internal", RequestIds.of(request.getCurrent())), List.of());
    }

    @ServerResponseFilter
    void sayWhenToRetry(ContainerResponseContext response) {
        if (response.getStatus() == 503) {
            response.getHeaders().putSingle(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
    }

    /** The CSRF filter answers with a bare 400, which tells a person nothing. */
    @ServerResponseFilter(priority = Priorities.USER + 1)
    void explainStaleForm(ContainerResponseContext response) {
        if (response.getStatus() == 400 && !response.hasEntity() && !Portal.isApi(request.getCurrent())) {
            String page = page(400, Message.of("refusal_stale_form"), request.getCurrent());
            response.setEntity(page, null, MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }

    private Response respond(int status, Message reason, List<Problem> problems) {
        RoutingContext context = request.getCurrent();
        Response.ResponseBuilder response = Response.status(status);
        if (Portal.isApi(context)) {
            ProblemDetails details = ProblemDetails.of(status, reason, problems, context);
            return response.type(ProblemDetails.MEDIA_TYPE).entity(details).build();
        }
        return response.type(MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"))
                .entity(page(status, reason, context))
                .build();
    }
}
