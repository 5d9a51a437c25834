package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Writes into the register what a declaration says. These edits keep no history of their own: the declaration is
 * their history, so that rejecting it leaves no trace in the replay.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class DeclaredEdits {
    private final Session session;

    DeclaredEdits(Session session) {
        this.session = session;
    }

    /** With no day, it is in use again. */
    public void retire(RegisterPart part, UUID id, @Nullable LocalDate day) {
        switch (part) {
            case SITE -> session.find(Site.class, id).retire(day);
            case TRANSMITTER -> session.find(Transmitter.class, id).retire(day);
            case POINT -> session.find(Point.class, id).retire(day);
        }
    }

    public void limit(UUID pointId, @Nullable Integer minutesPerDay) {
        session.find(Point.class, pointId).limitTo(minutesPerDay);
    }
}
