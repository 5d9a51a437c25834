package vn.truongan.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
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
}
