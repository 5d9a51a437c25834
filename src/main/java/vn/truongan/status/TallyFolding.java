package vn.truongan.status;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.storage.Sequencer;
import vn.truongan.time.PortalClock;

/** Keeps the tallies short. They are right whether or not it runs. */
@ApplicationScoped
public class TallyFolding {

    private static final UUID LOCK = UUID.nameUUIDFromBytes("tallies".getBytes(StandardCharsets.UTF_8));

    private final Session session;
    private final Sequencer sequencer;
    private final PortalClock clock;

    TallyFolding(Session session, Sequencer sequencer, PortalClock clock) {
        this.session = session;
        this.sequencer = sequencer;
        this.clock = clock;
    }

    @Scheduled(every = "15s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    @Transactional
    public void fold() {
        sequencer.takeTurnOn(LOCK);
        // Just after midnight, a request or another replica may still be in yesterday.
        LocalDate yesterday = clock.today().minusDays(1);
        fold("EMPLOYER", yesterday);
        fold("PROVINCE", yesterday);
        fold("QUARTERS", yesterday.minusYears(Tallies.YEARS_OF_QUARTERS));
        fold("YEARS", LocalDate.EPOCH);
    }

    private void fold(String series, LocalDate firstDayAskedFor) {
        session.createNativeQuery("select 1 from fold_tallies(:series, :day)", Object.class)
                .setParameter("series", series)
                .setParameter("day", firstDayAskedFor)
                .getSingleResult();
    }
}
