package vn.truongan.site;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

/** What is known of a point. Only one that a survey added can lack its minutes. */
public record PointDetails(
        String name,
        @Nullable Integer minutesPerDay,
        @Nullable Integer workers,
        @Nullable Zone zone,
        @Nullable String job,
        Set<UUID> transmitterIds) {

    static final List<Zone> ZONES = List.of(Zone.values());

    private static final int MAX_WORKERS = 100_000;

    static PointDetails read(Fields fields, UUID pointId, Register register) {
        String name = fields.text("name", 200);
        register.pointNamed(name)
                .filter(other -> !other.id().equals(pointId))
                .ifPresent(other -> fields.reject("name", Message.of("point_name_taken", other.name())));
        return new PointDetails(
                name,
                fields.wholeNumber("minutesPerDay", 1, MeasuredPoint.MAX_MINUTES_PER_DAY),
                fields.has("workers") ? fields.wholeNumber("workers", 0, MAX_WORKERS) : null,
                fields.has("zone") ? fields.constant("zone", ZONES) : null,
                fields.has("job") ? fields.text("job", 200) : null,
                idsOf(fields.someOf("transmitterIds", register.transmittersOfferedTo(pointId), TransmitterView::id)));
    }

    static Set<UUID> idsOf(List<TransmitterView> transmitters) {
        return transmitters.stream().map(TransmitterView::id).collect(Collectors.toSet());
    }

    Work work() {
        return new Work(job, minutesPerDay, zone);
    }
}
