package vn.truongan.site;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Zone;

public record PointView(
        UUID id,
        String name,
        @Nullable Integer minutesPerDay,
        @Nullable Integer workers,
        @Nullable Zone zone,
        @Nullable String job,
        List<TransmitterView> transmitters,
        LocalDate registeredOn,
        @Nullable LocalDate retiredOn,
        int version) {

    public boolean isRetired() {
        return retiredOn != null;
    }

    public Work work() {
        return new Work(job, minutesPerDay, zone);
    }

    public Setting.Reach reach() {
        return new Setting.Reach(PointDetails.idsOf(transmitters));
    }

    /** The same point, reached by those of these transmitters that reach it. */
    PointView among(List<TransmitterView> kept) {
        return with(work(), transmitters.stream().filter(kept::contains).toList(), retiredOn);
    }

    PointView with(Work work, List<TransmitterView> reaching, @Nullable LocalDate retired) {
        return new PointView(
                id,
                name,
                work.minutesPerDay(),
                workers,
                work.zone(),
                work.job(),
                reaching,
                registeredOn,
                retired,
                version);
    }

    public List<Band> sources() {
        return transmitters.stream().map(TransmitterView::band).toList();
    }

    public List<String> transmitterNames() {
        return transmitters.stream().map(TransmitterView::name).toList();
    }

    PointDetails details() {
        return new PointDetails(name, minutesPerDay, workers, zone, job, PointDetails.idsOf(transmitters));
    }
}
