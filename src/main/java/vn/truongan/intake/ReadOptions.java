package vn.truongan.intake;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;

/** What is known beside a file. It fills gaps only: whatever the file states stands. */
public final class ReadOptions {

    /** Those of {@link #parse} that say something about the file itself. */
    public static final List<String> FILE_PARAMETERS =
            List.of("decimal", "unit", "misprintedUnit", "floor", "point", "frequency", "minutesPerDay", "ignore");

    public static final ReadOptions NONE = parse(name -> null);

    private final Parameters parameters;
    private final Function<String, List<Band>> transmitterBands;
    private final Predicate<String> knownPoints;
    private final List<Floor> instrumentFloors;
    private final Map<String, ColumnRole> roles;

    private ReadOptions(
            Parameters parameters,
            Function<String, List<Band>> transmitterBands,
            Predicate<String> knownPoints,
            List<Floor> instrumentFloors,
            Map<String, ColumnRole> roles) {
        this.parameters = parameters;
        this.transmitterBands = transmitterBands;
        this.knownPoints = knownPoints;
        this.instrumentFloors = List.copyOf(instrumentFloors);
        this.roles = Map.copyOf(roles);
    }

    /**
     * Reads {@code point}, {@code frequency}, {@code minutesPerDay}, {@code decimal}, {@code floor}, {@code unit},
     * {@code misprintedUnit}, {@code ignore} and {@code measuredOn}, all optional. A refusal has the parameter's name as its field.
     */
    public static ReadOptions parse(Function<String, @Nullable String> parameters) {
        return new ReadOptions(Parameters.parse(parameters), point -> List.of(), point -> false, List.of(), Map.of());
    }

    /** A reading with no frequency takes the span of these. The function gets the name as the file spells it. */
    public ReadOptions withTransmitterBands(Function<String, List<Band>> byPointName) {
        return new ReadOptions(parameters, byPointName, knownPoints, instrumentFloors, roles);
    }

    /** A name that passes is a point even if it looks like a label, as "Max" does. It is tested as the file spells it. */
    public ReadOptions withKnownPoints(Predicate<String> byName) {
        return new ReadOptions(parameters, transmitterBands, byName, instrumentFloors, roles);
    }

    /** The floors of a known instrument's probes. A floor given with the upload goes before them. */
    public ReadOptions withFloors(List<Floor> floors) {
        return new ReadOptions(parameters, transmitterBands, knownPoints, floors, roles);
    }

    /** A lab's own headings, as {@link ReadingFiles#columns} gave them. They go before the reader's vocabulary. */
    public ReadOptions withColumns(Map<String, ColumnRole> byHeading) {
        Map<String, ColumnRole> byKey = new HashMap<>();
        byHeading.forEach((heading, role) -> byKey.put(Names.key(heading), role));
        return new ReadOptions(parameters, transmitterBands, knownPoints, instrumentFloors, byKey);
    }

    Parameters parameters() {
        return parameters;
    }

    boolean isKnownPoint(Cell name) {
        return !name.isBlank() && knownPoints.test(Texts.clean(name.text()));
    }

    Optional<Band> spanOfTransmitters(String point) {
        return transmitterBands.apply(point).stream()
                .reduce((a, b) -> new Band(Math.min(a.fromMHz(), b.fromMHz()), Math.max(a.toMHz(), b.toMHz())));
    }

    /** Of several floors the highest, since any of those probes may have been used. */
    Optional<Floor> floor(Quantity quantity, Band band) {
        return Stream.of(parameters.floors(), instrumentFloors)
                .flatMap(floors -> floors.stream()
                        .filter(floor -> floor.appliesTo(quantity, band))
                        .max(Comparator.comparingDouble(floor -> floor.unit().toBase(floor.value())))
                        .stream())
                .findFirst();
    }

    /** Without a quantity to choose by, only a single unit will do. */
    Optional<Unit> unit(@Nullable Quantity quantity) {
        List<Unit> units = parameters.units();
        return units.stream()
                .filter(unit -> quantity == null ? units.size() == 1 : unit.fits(quantity))
                .findFirst();
    }

    Optional<ColumnRole> role(String heading) {
        String key = Names.key(heading);
        boolean ignored = parameters.ignoredHeadings().stream().map(Names::key).anyMatch(key::equals);
        return ignored ? Optional.of(ColumnRole.IGNORED) : Optional.ofNullable(roles.get(key));
    }
}
