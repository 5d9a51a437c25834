package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.ListReader;
import vn.truongan.intake.ListTables;
import vn.truongan.intake.PassOverReason;
import vn.truongan.intake.PassedOver;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.intake.value.Texts;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** The rows of a file, what was passed over in it, and the problems of its cells. */
final class RegisterFile implements ListTables {

    private static final int MAX_ROWS = 250_000;
    private static final int MAX_PASSED_OVER = 200;

    private final Problems problems = new Problems();
    private final CellReader reader;
    private final CellValues cells;
    private final List<RegisterRow> rows = new ArrayList<>();
    private final List<PassedOver> unusedColumns = new ArrayList<>();
    private final List<PassedOver> passedOver = new ArrayList<>();
    private int unlisted;
    private @Nullable TableRows table;

    private RegisterFile(ImportAnswers answers, @Nullable Character decimalMark) {
        this.reader = new CellReader(decimalMark);
        this.cells = new CellValues(reader, answers, problems);
    }

    static RegisterFile read(byte[] bytes, ImportAnswers answers) {
        RegisterFile file = new RegisterFile(answers, answers.decimalMark());
        ListReader.read(bytes, file, file.problems);
        // What settles a "1.500" may stand anywhere in the file, so such a file is read twice.
        Optional<Character> mark = file.reader.markLearnt();
        if (mark.isPresent()) {
            file = new RegisterFile(answers, mark.get());
            ListReader.read(bytes, file, file.problems);
        }
        if (file.rows.isEmpty()) {
            file.problems.refuseIfAny();
            throw Unreadable.because(file.whyEmpty());
        }
        return file;
    }

    List<RegisterRow> rows() {
        return rows;
    }

    Problems problems() {
        return problems;
    }

    List<PassedOver> passedOver() {
        Stream<PassedOver> rest = unlisted == 0
                ? Stream.empty()
                : Stream.of(new PassedOver(null, 0, Integer.toString(unlisted), PassOverReason.MORE));
        return Stream.of(unusedColumns.stream(), passedOver.stream(), rest)
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public boolean knows(String heading) {
        return RegisterHeadings.knows(heading);
    }

    @Override
    public boolean namesRecords(String heading) {
        return RegisterHeadings.namesRecords(heading);
    }

    @Override
    public void header(Place place, List<String> headings) {
        Header header = new Header(place, headings, problems);
        table = header.names(RegisterPart.SITE) ? new TableRows(header, cells, problems) : null;
        for (int i = 0; i < headings.size(); i++) {
            if (!headings.get(i).isEmpty() && !header.positions().containsValue(i)) {
                list(unusedColumns, place, headings.get(i), PassOverReason.UNUSED_COLUMN);
            }
        }
    }

    @Override
    public void row(Place place, Row row) {
        if (rows.size() == MAX_ROWS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_rows", MAX_ROWS));
        }
        if (table == null || table.isSection(row)) {
            passOver(place, row, PassOverReason.SECTION_OR_NOTE);
        } else {
            table.read(row).ifPresent(rows::add);
        }
    }

    @Override
    public void passOver(Place place, Row row, PassOverReason reason) {
        list(passedOver, place, String.join(" | ", row.texts()), reason);
    }

    private void list(List<PassedOver> list, Place place, String text, PassOverReason reason) {
        if (list.size() < MAX_PASSED_OVER) {
            list.add(new PassedOver(place.sheet(), requireNonNull(place.row()), Texts.quote(text), reason));
        } else {
            unlisted++;
        }
    }

    private Message whyEmpty() {
        if (table != null) {
            return Message.of("import_no_rows");
        }
        return passedOver.stream()
                .flatMap(row -> CellReader.garbling(row.text()).stream())
                .findFirst()
                .orElse(passedOver.isEmpty() ? Message.of("intake_file_empty") : Message.of("import_no_header"));
    }
}
