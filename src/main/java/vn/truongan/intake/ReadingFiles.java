package vn.truongan.intake;

import java.util.List;
import java.util.Optional;
import vn.truongan.intake.grid.Grid;
import vn.truongan.intake.grid.Grids;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.text.Message;

/** The one reader of uploaded files, behind both pages and API. */
public final class ReadingFiles {

    private static final int MAX_MEGABYTES = 50;

    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private ReadingFiles() {}

    /**
     * Reads a whole file or none of it. Its format is told from its content.
     *
     * @throws Refusal {@code INVALID} with every problem at once, or {@code TOO_LARGE}
     */
    public static Import read(byte[] bytes, ReadOptions options) {
        checkSize(bytes);
        HeaderRows vocabulary = new HeaderRows(options);
        Grid grid = Grids.open(bytes, vocabulary::knownHeadings);
        Intake intake = new Intake(options, options.parameters().decimalMark());
        Optional<MeterLog> log = meterLog(grid);
        if (log.isPresent()) {
            MeterRecords.read(grid.text().orElseThrow(), log.get(), intake);
            return intake.finish();
        }
        readTables(grid, vocabulary, intake);
        // What settles a "1.500" may stand anywhere in the file, so such a file is read twice.
        Optional<Character> mark = intake.decimals().markLearnt();
        if (mark.isPresent()) {
            intake = new Intake(options, mark.get());
            readTables(grid, vocabulary, intake);
        }
        return intake.finish();
    }

    /** The columns of a file's tables, for a person to map. A meter's log needs no mapping, and has none. */
    public static List<FoundColumn> columns(byte[] bytes) {
        checkSize(bytes);
        HeaderRows vocabulary = new HeaderRows(ReadOptions.NONE);
        ColumnSurvey survey = new ColumnSurvey(vocabulary);
        Grid grid = Grids.open(bytes, vocabulary::knownHeadings);
        if (meterLog(grid).isEmpty()) {
            grid.scan(new SheetReader(vocabulary, survey));
        }
        return survey.columns();
    }

    private static Optional<MeterLog> meterLog(Grid grid) {
        return grid.text().flatMap(text -> MeterLog.recognise(text.head()));
    }

    private static void readTables(Grid grid, HeaderRows vocabulary, Intake intake) {
        FileTables tables = new FileTables(intake, grid.isCommaSeparated());
        grid.scan(new SheetReader(vocabulary, tables));
        tables.finish();
    }

    static void checkSize(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_bytes", MAX_MEGABYTES));
        }
    }
}
