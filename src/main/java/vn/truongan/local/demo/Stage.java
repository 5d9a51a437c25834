package vn.truongan.local.demo;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

/** Lets the demo act as anyone on any past day. */
@RequestScoped
class Stage {

    private static final LocalTime WORKING_HOURS = LocalTime.of(8, 30);
    private static final Duration BETWEEN_STEPS = Duration.ofMinutes(3);

    private final Tenant tenant;
    private final PortalClock clock;
    private final LocalDate today;
    private int steps;

    Stage(Tenant tenant, PortalClock clock) {
        this.tenant = tenant;
        this.clock = clock;
        this.today = clock.today();
    }

    LocalDate daysAgo(int days) {
        return today.minusDays(days);
    }

    void enter(Caller actor, int daysAgo) {
        LocalDate day = daysAgo(daysAgo);
        steps = day.equals(clock.today()) ? steps + 1 : 0;
        clock.stopAt(
                day.atTime(WORKING_HOURS).atZone(Formats.VIETNAM).toInstant().plus(BETWEEN_STEPS.multipliedBy(steps)));
        tenant.actAs(actor);
    }

    /** A use case of the portal. */
    <T> T use(Class<T> useCase) {
        return CDI.current().select(useCase).get();
    }
}
