package vn.truongan.order;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.status.Schedule;
import vn.truongan.web.Choice;

/** A site that an employer may want to order for. */
public record Candidate(
        UUID id,
        String name,
        String address,
        String province,
        boolean retired,
        boolean ordered,
        @Nullable LocalDate dueOn) {

    public boolean canBeOrdered() {
        return !retired && !ordered;
    }

    public String fullAddress() {
        return address + ", " + Province.of(province).name();
    }

    public Choice choice() {
        return Choice.of(id, name);
    }

    public @Nullable Schedule scheduleOn(LocalDate today) {
        return Schedule.ofAny(dueOn, today);
    }
}
