package vn.truongan.order;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import vn.truongan.text.Message;

/**
 * Orders that were placed together.
 *
 * @param id of one of them; that of any other names the same batch
 */
@Schema(name = "OrderBatch")
public record BatchView(
        UUID id,
        String employerName,
        String labName,
        Instant placedAt,
        LocalDate firstPlannedOn,
        LocalDate lastPlannedOn,
        long orders,
        long requested,
        long accepted,
        long declined,
        long cancelled) {

    static Message days(LocalDate first, LocalDate last) {
        return first.equals(last) ? Message.of("verbatim", first) : Message.of("batch_days", first, last);
    }

    public Message days() {
        return days(firstPlannedOn, lastPlannedOn);
    }

    public long awaitingVisit() {
        return requested + accepted;
    }

    public long measured() {
        return orders - awaitingVisit() - declined - cancelled;
    }
}
