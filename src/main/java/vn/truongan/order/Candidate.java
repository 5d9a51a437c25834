package vn.truongan.order;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.web.Choice;

/** A site that an employer may want to order for. */
public record Candidate(
        UUID id,
        String name,
        String address,
        String province,
        Exposure exposure,
        boolean declared,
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

    /** Why it may need measuring. "Current" is left unsaid, since it would read as "all is well". */
    public List<Enum<?>> concernsOn(LocalDate today) {
        return Stream.<Enum<?>>of(exposure, requireNonNullElse(Schedule.ofAny(dueOn, today), Schedule.CURRENT))
                .filter(mark -> mark != Exposure.COMPLIANT && mark != Schedule.CURRENT)
                .toList();
    }
}
