package vn.truongan.time;

import jakarta.enterprise.context.RequestScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import vn.truongan.text.Formats;

/** Now and today, in Vietnam. */
@RequestScoped
public class PortalClock {

    private Clock clock = Clock.system(Formats.VIETNAM);

    public Instant now() {
        return clock.instant();
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    /** Lets the demo play past years through the ordinary use cases. It lasts for the current request only. */
    public void stopAt(Instant moment) {
        clock = Clock.fixed(moment, Formats.VIETNAM);
    }
}
