package vn.truongan.web;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import vn.truongan.text.Message;

/** Answers as {@link ErrorResponses} would, for a request that fails before it reaches a route. */
@ApplicationScoped
class EarlyErrors {

    private final CurrentVertxRequest request;

    EarlyErrors(CurrentVertxRequest request) {
        this.request = request;
    }

    @ActivateRequestContext
    void send(RoutingContext context, int status, Message reason) {
        // A body that is on its way is read and dropped, since a client that is cut off never shows the answer.
        context.request().resume();
        context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (status == 503) {
            context.response().putHeader(HttpHeaders.RETRY_AFTER, ErrorResponses.RETRY_AFTER_SECONDS);
        }
        if (Portal.isApi(context)) {
            ProblemDetails.send(context, status, reason);
            return;
        }
        request.setCurrent(context);
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                .end(ErrorResponses.page(status, reason, context));
    }
}
