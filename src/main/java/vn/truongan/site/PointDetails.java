package vn.truongan.site;

import java.util.HashSet;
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
        register.pointNamed(fields.text("name", 200))
                .filter(other -> !other.id().equals(pointId))
                .ifPresent(other -> fields.reject("name", Message.of("point_name_taken", other.name())));
        return read(fields, "", idsOf(register.transmittersOfferedTo(pointId)));
    }

    /**
     * Leaves it to the caller to see that the name is free.
     *
     * @param suffix ends the name of each field, in a form of several points
     */
    public static PointDetails read(Fields fields, String suffix, Set<UUID> offeredTransmitters) {
        return new PointDetails(
                fields.text("name" + suffix, 200),
                fields.wholeNumber("minutesPerDay" + suffix, 1, MeasuredPoint.MAX_MINUTES_PER_DAY),
                fields.has("workers" + suffix) ? fields.wholeNumber("workers" + suffix, 0, MAX_WORKERS) : null,
                fields.has("zone" + suffix) ? fields.constant("zone" + suffix, ZONES) : null,
                fields.has("job" + suffix) ? fields.text("job" + suffix, 200) : null,
                Set.copyOf(fields.someOf("transmitterIds" + suffix, List.copyOf(offeredTransmitters), id -> id)));
    }

    PointDetails alsoReachedBy(UUID transmitterId) {
        Set<UUID> reaching = new HashSet<>(transmitterIds);
        reaching.add(transmitterId);
        return new PointDetails(name, minutesPerDay, workers, zone, job, reaching);
    }

    static Set<UUID> idsOf(List<TransmitterView> transmitters) {
        return transmitters.stream().map(TransmitterView::id).collect(Collectors.toSet());
    }

    Work work() {
        return new Work(job, minutesPerDay, zone);
    }
}
