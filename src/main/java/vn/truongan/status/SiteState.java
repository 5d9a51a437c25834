package vn.truongan.status;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;

/** Where a site stands after the replay. It is also fired as an event whenever that may have changed. */
public record SiteState(Register register, List<PointState> points) {

    public SiteView site() {
        return register.site();
    }

    /** The worst of its points, and never better than "not measured" while some transmitter goes unmeasured. */
    public Exposure exposure() {
        boolean complete = !points.isEmpty() && unmeasuredTransmitters().isEmpty();
        return Stream.concat(
                        points.stream().map(PointState::exposure),
                        Stream.of(complete ? Exposure.COMPLIANT : Exposure.NOT_MEASURED))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public LocalDate nextDueOn() {
        return points.stream()
                .map(PointState::dueOn)
                .min(Comparator.naturalOrder())
                .orElse(site().registeredOn());
    }

    /** Those that reach no measured point. */
    public List<TransmitterView> unmeasuredTransmitters() {
        return register.transmitters().stream()
                .filter(transmitter -> points.stream().noneMatch(point -> point.isMeasuredBeside(transmitter)))
                .toList();
    }

    public boolean reachesAPoint(TransmitterView transmitter) {
        return register.points().stream().anyMatch(point -> point.transmitters().contains(transmitter));
    }

    public List<PointState> worstFirst() {
        return points.stream()
                .sorted(Comparator.comparing(PointState::exposure))
                .toList();
    }

    public long count(Exposure exposure) {
        return points.stream().filter(point -> point.exposure() == exposure).count();
    }
}
