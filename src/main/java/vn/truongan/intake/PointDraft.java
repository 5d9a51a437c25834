package vn.truongan.intake;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

/** A point whose rows are still being read. Its facts may stand on any row, but must agree. */
final class PointDraft {

    private final String name;
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable Integer minutesPerDay;
    private @Nullable Zone zone;
    private @Nullable String job;

    PointDraft(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    PointDraft stateMinutes(int stated) {
        if (minutesPerDay != null && minutesPerDay != stated) {
            throw new BadValue(Message.of("intake_minutes_differ", name, minutesPerDay, stated));
        }
        minutesPerDay = stated;
        return this;
    }

    PointDraft stateZone(Zone stated) {
        if (zone != null && zone != stated) {
            throw new BadValue(Message.of("intake_zones_differ", name));
        }
        zone = stated;
        return this;
    }

    PointDraft stateJob(@Nullable String stated) {
        if (job == null) {
            job = stated;
        } else if (stated != null && !stated.equals(job) && !Names.key(stated).equals(Names.key(job))) {
            throw new BadValue(Message.of("intake_jobs_differ", name, job, stated));
        }
        return this;
    }

    void add(Reading reading) {
        readings.add(reading);
    }

    boolean isMeasured() {
        return !readings.isEmpty();
    }

    MeasuredPoint finish(@Nullable Integer minutesIfNone) {
        return new MeasuredPoint(
                name, minutesPerDay != null ? minutesPerDay : minutesIfNone, zone, job, readings, List.of());
    }
}
