package vn.truongan.security;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Holds each request to its rate and size. */
class LimitFilter {

    /** After the caller is resolved, so that a refusal's page has its frame. */
    private static final int AFTER_THE_CALLER = Priorities.USER + 10;

    /** For a body that is no file. The ids of 20,000 sites take 0.8 MB. */
    private static final int MOST_PLAIN_MEGABYTES = 4;

    private static final long SECONDS_WHEN_BUSY = 30;

    private final Allowances allowances;
    private final FileTurn turn;

    LimitFilter(Allowances allowances, FileTurn turn) {
        this.allowances = allowances;
        this.turn = turn;
    }

    /** Before any body is read. */
    @ServerRequestFilter(priority = AFTER_THE_CALLER)
    void count(RoutingContext context) {
        Demand demand = Demand.of(context);
        Optional<Rate> rate = Rate.of(demand);
        if (rate.filter(Rate::takesFiles).isEmpty()
                && demand.bytes().orElse(0) > (long) MOST_PLAIN_MEGABYTES * Demand.MEGABYTE) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, Message.of("limit_plain_body", MOST_PLAIN_MEGABYTES));
        }
        Optional<Duration> wait = rate.flatMap(kind -> allowances.take(kind, Clients.of(context), demand.cost()));
        if (wait.isPresent()) {
            long seconds = wait.get().toSeconds() + 1;
            throw tooFast(context, seconds, Message.of("limit_too_fast", seconds));
        }
    }

    /** After a form's files have reached the disk, so that a slow browser holds up nobody. */
    @WithFormRead
    @ServerRequestFilter(priority = AFTER_THE_CALLER)
    void awaitRoom(RoutingContext context) {
        Demand demand = Demand.of(context);
        if (demand.megabytes() > 0
                && Rate.of(demand).filter(Rate::takesFiles).isPresent()
                && !turn.take(demand.megabytes())) {
            throw tooFast(context, SECONDS_WHEN_BUSY, Message.of("limit_busy", SECONDS_WHEN_BUSY));
        }
    }

    private static Refusal tooFast(RoutingContext context, long seconds, Message reason) {
        context.response().putHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        return Refusal.of(Refusal.Kind.TOO_FAST, reason);
    }
}
