package vn.truongan.instrument;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.explanation.Wording;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/**
 * Holds readings against an instrument's probes. No file says which probe took a reading, so any that covers it may
 * have, and the least favourable of them counts: the lowest top, the highest floor, the largest uncertainty.
 */
final class Coverage {

    /** A spectrum analyser has hundreds of channels, which nobody would read one by one. */
    private static final int MAX_MESSAGES = 10;

    /** Absorbs the rounding of a change of unit. */
    private static final double TOLERANCE = 1e-9;

    private record Sighting(String point, Reading reading) {}

    private record Top(Probe probe, double baseValue) {}

    private final List<Probe> probes;
    private final Map<Channel, Optional<Top>> lowestTops = new HashMap<>();
    private final Map<Channel, Optional<Floor>> highestFloors = new HashMap<>();

    Coverage(List<Probe> probes) {
        this.probes = probes;
    }

    List<Message> gaps(List<MeasuredPoint> points) {
        List<Sighting> uncovered =
                firstInEachChannel(points, reading -> lowestTop(reading).isEmpty());
        return bounded(
                uncovered,
                gap -> Message.of(
                        "instrument_no_probe", Wording.channel(gap.reading().channel()), gap.point()),
                "instrument_no_probe_more");
    }

    List<MeasuredPoint> withinRange(List<MeasuredPoint> points) {
        return points.stream().map(this::withinRange).toList();
    }

    List<Message> overRange(List<MeasuredPoint> points) {
        return bounded(firstInEachChannel(points, this::reachesTop), this::overRange, "instrument_over_range_more");
    }

    /** A probe with no stated floor may have any, so where there is one the lab is asked instead. */
    List<Floor> floors() {
        Set<Unit> unknown = probes.stream()
                .filter(probe -> probe.floor() == null)
                .flatMap(probe -> probe.quantities().stream())
                .map(Quantity::baseUnit)
                .collect(Collectors.toSet());
        return probes.stream()
                .flatMap(probe -> probe.quantities().stream()
                        .filter(quantity -> !unknown.contains(quantity.baseUnit()))
                        .flatMap(quantity -> probe.floorOf(quantity).stream()))
                .distinct()
                .toList();
    }

    Uncertainty uncertainty(List<MeasuredPoint> points) {
        return firstInEachChannel(points, reading -> true).stream()
                .flatMap(sighting -> covering(sighting.reading().channel()))
                .map(Probe::uncertaintyDb)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .map(Uncertainty::new)
                .orElse(Uncertainty.NOT_STATED);
    }

    private MeasuredPoint withinRange(MeasuredPoint point) {
        if (point.readings().stream()
                .allMatch(reading -> asTheProbeShowsIt(reading).equals(reading))) {
            return point;
        }
        List<Reading> readings =
                point.readings().stream().map(this::asTheProbeShowsIt).toList();
        return new MeasuredPoint(
                point.name(), point.minutesPerDay(), point.zone(), point.job(), readings, point.sources());
    }

    /** A probe shows zero for anything under its floor, so such a value says only "below the floor". */
    private Reading asTheProbeShowsIt(Reading reading) {
        if (reading.bound() == Bound.ABOVE) {
            return reading;
        }
        if (reachesTop(reading)) {
            return above(reading);
        }
        return highestFloor(reading)
                .filter(floor -> reading.baseValue() < floor.unit().toBase(floor.value()) * (1 - TOLERANCE))
                .map(floor -> new Reading(
                        reading.quantity(),
                        reading.band(),
                        floor.value(),
                        floor.unit(),
                        Bound.BELOW,
                        reading.position(),
                        reading.time()))
                .orElse(reading);
    }

    private Optional<Floor> highestFloor(Reading reading) {
        return highestFloors.computeIfAbsent(
                reading.channel(),
                channel -> covering(channel)
                        .flatMap(probe -> probe.floorOf(channel.quantity()).stream())
                        .max(Comparator.comparingDouble(floor -> floor.unit().toBase(floor.value()))));
    }

    /**
     * The top itself counts, since that is what a saturated meter shows, however strong the field. "Below" never does:
     * it says that the meter saw too little.
     */
    private boolean reachesTop(Reading reading) {
        return reading.bound() != Bound.BELOW
                && lowestTop(reading)
                        .filter(top -> reading.baseValue() >= top.baseValue() * (1 - TOLERANCE))
                        .isPresent();
    }

    /**
     * Above the value shown, not above the top. A saturated probe reads low, so the field is at least what was shown,
     * and cutting the value down to the top would turn an exceedance into a doubt.
     */
    private static Reading above(Reading shown) {
        return new Reading(
                shown.quantity(),
                shown.band(),
                shown.value(),
                shown.unit(),
                Bound.ABOVE,
                shown.position(),
                shown.time());
    }

    private Message overRange(Sighting sighting) {
        Reading reading = sighting.reading();
        Probe probe = lowestTop(reading).orElseThrow().probe();
        Message message = Message.of(
                "instrument_over_range",
                sighting.point(),
                Wording.channel(reading.channel()),
                probe.name(),
                requireNonNull(probe.top()).text(),
                Wording.value(above(reading)));
        boolean anotherCouldShowIt =
                covering(reading.channel()).anyMatch(other -> other.topOf(reading.quantity()) > reading.baseValue());
        return anotherCouldShowIt ? Message.of("instrument_over_range_of_one", message) : message;
    }

    /** Empty where no probe covers the reading. */
    private Optional<Top> lowestTop(Reading reading) {
        return lowestTops.computeIfAbsent(
                reading.channel(),
                channel -> covering(channel)
                        .map(probe -> new Top(probe, probe.topOf(channel.quantity())))
                        .min(Comparator.comparingDouble(Top::baseValue)));
    }

    private Stream<Probe> covering(Channel channel) {
        return probes.stream().filter(probe -> probe.covers(channel));
    }

    private static List<Sighting> firstInEachChannel(List<MeasuredPoint> points, Predicate<Reading> wanted) {
        Map<Channel, Sighting> first = new LinkedHashMap<>();
        for (MeasuredPoint point : points) {
            point.readings().stream()
                    .filter(wanted)
                    .forEach(reading ->
                            first.computeIfAbsent(reading.channel(), channel -> new Sighting(point.name(), reading)));
        }
        return List.copyOf(first.values());
    }

    private static List<Message> bounded(
            List<Sighting> sightings, Function<Sighting, Message> wording, String moreKey) {
        int more = sightings.size() - MAX_MESSAGES;
        return Stream.concat(
                        sightings.stream().limit(MAX_MESSAGES).map(wording),
                        more > 0 ? Stream.of(Message.of(moreKey, more)) : Stream.empty())
                .toList();
    }
}
