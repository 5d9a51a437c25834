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
        int version) {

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
