package vn.truongan.operation;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.util.function.ToLongFunction;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;

/** What waits in the database for the jobs. Every replica reports the same figures. */
@ApplicationScoped
class Backlog {

    record Counts(long mails, long failingMails, long events) {}

    private final Session session;
    private final Tenant tenant;
    private final MeterRegistry registry;
    private volatile @Nullable Counts latest;

    Backlog(Session session, Tenant tenant, MeterRegistry registry) {
        this.session = session;
        this.tenant = tenant;
        this.registry = registry;
        gauge("truongan.outbox.waiting", "Items in the outbox, with those kept for the next digest", Counts::mails);
        gauge("truongan.outbox.failing", "Items that the mail server has not taken", Counts::failingMails);
        gauge("truongan.events.unannounced", "Events not yet turned into notices", Counts::events);
    }

    /** The other metrics matter most when the database is down, so a failure only makes these unknown. */
    @ActivateRequestContext
    void measure() {
        try {
            tenant.actAs(Caller.PORTAL);
            latest = QuarkusTransaction.requiringNew().call(this::count);
        } catch (RuntimeException failure) {
            Log.warnf("Could not measure the backlog: %s", failure.getMessage());
            latest = null;
        }
    }

    private Counts count() {
        return session.createNativeQuery("""
                        select count(*) as mails,
                               count(*) filter (where failures > 0) as failing_mails,
                               (select count(*) from unannounced_event) as events
                        from outbox
                        """, Counts.class).getSingleResult();
    }

    private void gauge(String name, String description, ToLongFunction<Counts> figure) {
        Gauge.builder(name, () -> {
                    Counts counts = latest;
                    return counts == null ? Double.NaN : (double) figure.applyAsLong(counts);
                })
                .description(description)
                .register(registry);
    }
}
