package vn.truongan.site;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Names;
import vn.truongan.text.Refusal;

/** A site with its transmitters and points, as they stand. */
public record Register(SiteView site, List<TransmitterView> transmitters, List<PointView> points) {

    public Optional<PointView> pointNamed(String name) {
        return Optional.ofNullable(pointsByKey().get(Names.key(name)));
    }

    /** By {@link Names#key}, which is how a lab's file is matched to the register. */
    public Map<String, PointView> pointsByKey() {
        return points.stream().collect(Collectors.toMap(point -> Names.key(point.name()), point -> point));
    }

    public PointView point(UUID id) {
        return points.stream()
                .filter(point -> point.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public TransmitterView transmitter(UUID id) {
        return transmitters.stream()
                .filter(transmitter -> transmitter.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** What there is to measure: nothing retired, and no point whose transmitters all are. */
    public Register inUse() {
        List<TransmitterView> running = transmitters.stream()
                .filter(transmitter -> !transmitter.isRetired())
                .toList();
        return new Register(
                site,
                running,
                points.stream()
                        .filter(point -> !point.isRetired())
                        .filter(point -> point.transmitters().isEmpty()
                                || !point.among(running).transmitters().isEmpty())
                        .map(point -> point.among(running))
                        .toList());
    }

    /** Every point, with the transmitters not retired before that day: retiring one later cannot ease a verdict. */
    public Register withTransmittersOf(LocalDate day) {
        List<TransmitterView> running = transmitters.stream()
                .filter(transmitter -> transmitter.retiredOn() == null
                        || !transmitter.retiredOn().isBefore(day))
                .toList();
        return new Register(
                site,
                running,
                points.stream().map(point -> point.among(running)).toList());
    }

    /** A retired transmitter stays with the points that it reached, and can be given to no other. */
    List<TransmitterView> transmittersOfferedTo(@Nullable UUID pointId) {
        List<TransmitterView> linked = points.stream()
                .filter(point -> point.id().equals(pointId))
                .flatMap(point -> point.transmitters().stream())
                .toList();
        return transmitters.stream()
                .filter(transmitter -> !transmitter.isRetired() || linked.contains(transmitter))
                .toList();
    }
}
