package vn.truongan.site;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Zone;

/** What the register says of the work at a point: all that bears on a verdict besides its transmitters. */
public record Work(
        @Nullable String job,
        @Nullable Integer minutesPerDay,
        @Nullable Zone zone) implements Setting {

    public static final Work UNKNOWN = new Work(null, null, null);

    public Work withMinutes(@Nullable Integer minutes) {
        return new Work(job, minutes, zone);
    }
}
