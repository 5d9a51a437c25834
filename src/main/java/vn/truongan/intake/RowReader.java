package vn.truongan.intake;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

/** Reads the point, its facts, the position and the time from each row of a table, then the row's values. */
final class RowReader {

    private static final Pattern BULLET = Pattern.compile("^\\P{L}+");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}_/]+");
    private static final Pattern REPEAT = Pattern.compile("(?:lan|lan do|run|trial|repeat) ?\\d+");

    private final Intake intake;
    private final Layout layout;
    private final Problems problems;
    private final RowBands bands;
    private final List<ValueColumn> values;
    private final Memo<String, Optional<String>> names =
            new Memo<>(text -> Optional.ofNullable(NameText.parseFromFile(text)));
    private final Memo<String, Optional<String>> pointNames = new Memo<>(this::pointName);
    private final Memo<String, Optional<String>> positions = new Memo<>(this::position);
    private final Memo<Cell, Boolean> dittos;
    private final Memo<String, Zone> zones = new Memo<>(Terms::zone);
    private final Memo<String, Moment> moments = new Memo<>(Moment::parse);
    private final Map<Column, Memo<Cell, Integer>> durations = new LinkedHashMap<>();

    private String nameAbove = "";
    /** The name stood on a row without values, so that rows such as "- Ngực" may be its positions. */
    private boolean nameHeadsRows;

    private String section;
    private String areaAbove = "";
    private @Nullable LocalDate dateAbove;

    RowReader(Intake intake, Layout layout, Place header) {
        this.intake = intake;
        this.layout = layout;
        this.problems = intake.problems();
        this.section = Objects.requireNonNullElse(header.sheet(), "");
        this.dittos =
                new Memo<>(cell -> RowLabels.isDitto(cell) && !intake.options().isKnownPoint(cell));
        this.bands = new RowBands(intake, layout);
        this.values = layout.values().stream()
                .map(column -> new ValueColumn(intake, layout, column, header, bands))
                .toList();
        Column minutes = layout.get(ColumnRole.MINUTES_PER_DAY);
        boolean inMinutes = Headings.namesMinutes(minutes.heading())
                || intake.options().role(minutes.heading()).isPresent();
        addDuration(minutes, inMinutes ? Durations.Scale.MINUTES : Durations.Scale.UNSTATED);
        addDuration(layout.get(ColumnRole.HOURS_PER_DAY), Durations.Scale.HOURS);
    }

    void read(Row row, Place place) {
        RowContext context = context(row, place);
        values.forEach(column -> column.read(context));
        if (context.point() != null) {
            intake.noteSection(context.point(), section);
        }
    }

    /** The row's minutes and frequency may still hold for the rows that continue it. */
    void readWithoutValues(Row row, Place place) {
        Cell name = layout.get(ColumnRole.POINT).in(row);
        if (isDash(name.text())) {
            forgetPoint();
        } else if (!name.isBlank() || !nameAbove.isEmpty()) {
            RowContext context = context(row, place);
            values.forEach(column -> column.read(context));
            nameHeadsRows |= !name.isBlank() && !RowLabels.isSpot(name);
        }
    }

    /** A name on a row of its own may head a section, or be the point of the nameless rows below. */
    void startSection(Row row, Place place) {
        if (durations.keySet().stream()
                .anyMatch(column -> Decimals.isPlain(column.in(row).text()))) {
            readWithoutValues(row, place);
            return;
        }
        Cell name = layout.get(ColumnRole.POINT).in(row);
        if (isSpotOfPointAbove(name, row)) {
            return;
        }
        forgetPoint();
        nameAbove = name.text();
        nameHeadsRows = !name.isBlank() && !RowLabels.isSpot(name);
        section = Texts.quote(String.join(" ", row.texts()));
    }

    void forgetPoint() {
        nameAbove = "";
        nameHeadsRows = false;
        bands.forget();
        values.forEach(ValueColumn::forget);
    }

    boolean isWithinValuesRead(Row row, double factor) {
        return values.stream().allMatch(column -> column.isWithinValuesRead(row, factor));
    }

    private RowContext context(Row row, Place place) {
        Column column = layout.get(ColumnRole.POINT);
        Cell area = layout.get(ColumnRole.AREA).in(row);
        if (!area.isBlank()) {
            section = Texts.quote(area.text());
            // A point does not go on into another area.
            if (!areaAbove.isEmpty() && !areaAbove.equals(section) && !nameHeadsRows) {
                forgetPoint();
            }
            areaAbove = section;
        }
        boolean spot = isSpotOfPointAbove(column.in(row), row);
        boolean continued = spot || column.in(row).isBlank() || dittos.get(column.in(row));
        if (!continued) {
            forgetPoint();
            nameAbove = column.in(row).text();
        } else if (column.in(row).isBlank() && layout.isNumbered(row) && !layout.isTall()) {
            // A number of its own makes it another point, whose name was forgotten.
            forgetPoint();
        }
        PointDraft point = point(column, place);
        if (continued && point != null && !nameAbove.isEmpty()) {
            intake.remarks().assume(point.name(), AssumptionKind.NAME_FROM_ROW_ABOVE, "");
        }
        stateFacts(point != null ? point : new PointDraft(""), row, place);
        Optional<String> position = spot
                ? parse(
                        column,
                        row,
                        place,
                        cell -> names.get(BULLET.matcher(cell.text()).replaceFirst("")))
                : parse(layout.get(ColumnRole.POSITION), row, place, cell -> positions.get(cell.text()));
        RowContext context = new RowContext(
                row, place, point, position == null ? null : position.orElse(null), time(row, place, point));
        bands.startRow(context);
        return context;
    }

    private boolean isSpotOfPointAbove(Cell name, Row row) {
        return nameHeadsRows
                && !layout.isNumbered(row)
                && layout.get(ColumnRole.POSITION).in(row).isBlank()
                && RowLabels.isSpot(name)
                && !intake.options().isKnownPoint(name);
    }

    private static boolean isDash(String text) {
        return DASH.matcher(text).matches();
    }

    private @Nullable PointDraft point(Column column, Place place) {
        Optional<String> name = problems.attempt(place, column.heading(), () -> pointNames.get(nameAbove));
        if (name == null) {
            return null;
        }
        PointDraft point =
                name.map(intake.points()::named).or(intake::givenPoint).orElse(null);
        if (point == null) {
            problems.addMissing(place, column, column, Message.of("intake_point_missing"));
        }
        return point;
    }

    private Optional<String> pointName(String text) {
        if (text.lines().count() > 1 && RowLabels.holdsARow(text, layout.all().size())) {
            throw BadValue.quoting("intake_row_in_one_cell", text);
        }
        return isDash(text) ? Optional.empty() : names.get(text);
    }

    private void stateFacts(PointDraft point, Row row, Place place) {
        durations.forEach(
                (column, minutes) -> parse(column, row, place, cell -> point.stateMinutes(minutes.get(cell))));
        parse(layout.get(ColumnRole.ZONE), row, place, cell -> point.stateZone(zones.get(cell.text())));
        parse(
                layout.get(ColumnRole.JOB),
                row,
                place,
                cell -> point.stateJob(names.get(cell.text()).orElse(null)));
    }

    /** A mean or a repeat is no position: as one, it would be averaged with the others. */
    private Optional<String> position(String text) {
        if (RowLabels.of(text) == RowLabels.Label.STATISTIC
                || REPEAT.matcher(Texts.fold(text)).matches()) {
            return Optional.empty();
        }
        Optional<String> unit =
                Headings.heightUnit(layout.get(ColumnRole.POSITION).heading());
        return names.get(Decimals.isPlain(text) && unit.isPresent() ? text + " " + unit.get() : text);
    }

    private @Nullable Instant time(Row row, Place place, @Nullable PointDraft point) {
        Moment clock = parse(layout.get(ColumnRole.TIME), row, place, cell -> moments.get(cell.text()));
        Moment day = parse(layout.get(ColumnRole.DATE), row, place, cell -> moments.get(cell.text()));
        Moment moment = (clock != null ? clock : Moment.NONE).or(day != null ? day : Moment.NONE);
        LocalDate stated = moment.date();
        if (stated != null && !stated.equals(dateAbove) && point != null) {
            intake.noteDate(point, stated);
        }
        dateAbove = stated != null ? stated : dateAbove;
        LocalDate date =
                dateAbove != null ? dateAbove : intake.options().parameters().measuredOn();
        if (date == null && moment.clock() != null && point != null) {
            intake.remarks().assume(point.name(), AssumptionKind.DATE_NOT_GIVEN, "01/01/1970");
        }
        return moment.instant(date != null ? date : LocalDate.EPOCH);
    }

    private void addDuration(Column column, Durations.Scale scale) {
        if (column.exists()) {
            durations.put(
                    column,
                    new Memo<>(cell -> Durations.minutes(
                            cell.text(), scale, intake.decimals().forCell(cell))));
        }
    }

    private <T> @Nullable T parse(Column column, Row row, Place place, Function<Cell, T> parser) {
        Cell cell = column.in(row);
        return Measure.isAbsent(cell) ? null : problems.attempt(place, column.heading(), () -> parser.apply(cell));
    }
}
