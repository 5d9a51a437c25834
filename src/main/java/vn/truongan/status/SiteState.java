package vn.truongan.status;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;
import vn.truongan.text.Refusal;

/**
 * Where a site stands after the replay. It is also fired as an event whenever that may have changed.
 *
 * @param unmeasuredTransmitters those in use that reach no measured point
 * @param due null if nothing at the site is in use
 */
public record SiteState(
        Register register,
        List<PointState> points,
        List<TransmitterView> unmeasuredTransmitters,
        @Nullable Due due) {

    public SiteView site() {
        return register.site();
    }

    /** The worst of its active points, and never better than "not measured" while some transmitter goes unmeasured. */
    public Exposure exposure() {
        if (due == null) {
            return Exposure.INACTIVE;
        }
        boolean complete = !activePoints().isEmpty() && unmeasuredTransmitters.isEmpty();
        return Stream.concat(
                        points.stream().map(PointState::exposure),
                        Stream.of(complete ? Exposure.COMPLIANT : Exposure.NOT_MEASURED))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether its exposure rests, at any point, on the employer's own word. */
    public boolean isDeclared() {
        return due == null
                || points.stream().anyMatch(PointState::easesSiteByDeclaration)
                || (exposure() == Exposure.COMPLIANT && retiredSomethingUnmeasured());
    }

    /** Whether its register does not yet say what there is to measure, and where. */
    public boolean isIncomplete() {
        return due != null
                && (register.transmitters().isEmpty()
                        || unmeasuredTransmitters.stream().anyMatch(transmitter -> !reachesAPoint(transmitter)));
    }

    public @Nullable LocalDate nextDueOn() {
        return due == null ? null : due.on();
    }

    /** Those who work at an exceeded point, as far as the register counts them. */
    public int exposedWorkers() {
        return points.stream()
                .filter(point -> point.exposure() == Exposure.EXCEEDED)
                .mapToInt(point -> requireNonNullElse(point.point().workers(), 0))
                .sum();
    }

    public PointState point(UUID id) {
        return points.stream()
                .filter(point -> point.point().id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public List<PointState> activePoints() {
        return points.stream().filter(PointState::isActive).toList();
    }

    public boolean reachesAPoint(TransmitterView transmitter) {
        return activePoints().stream()
                .anyMatch(point -> point.point().transmitters().contains(transmitter));
    }

    public List<PointState> worstFirst() {
        return points.stream()
                .sorted(Comparator.comparing(PointState::exposure))
                .toList();
    }

    public long count(Exposure exposure) {
        return points.stream().filter(point -> point.exposure() == exposure).count();
    }

    /** The names of the kinds of transmitter that are not retired. */
    List<String> kindsInUse() {
        return register.transmitters().stream()
                .filter(transmitter -> !transmitter.isRetired())
                .map(transmitter -> transmitter.kind().name())
                .distinct()
                .sorted()
                .toList();
    }

    /** Since its last survey only: a mistyped point can but be retired, and must not mark the site for good. */
    private boolean retiredSomethingUnmeasured() {
        LocalDate surveyed = points.stream()
                .flatMap(point -> point.results().stream())
                .map(result -> result.moment().on())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return points.stream().anyMatch(point -> point.escapedMeasuringSince(surveyed))
                || register.transmitters().stream()
                        .filter(transmitter -> PointState.isOnOrAfter(transmitter.retiredOn(), surveyed))
                        .anyMatch(transmitter -> points.stream()
                                .noneMatch(point -> point.point().transmitters().contains(transmitter)));
    }
}
