package vn.truongan.equipment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/** A list of people, typed or pasted from a spreadsheet: one on each line, with tabs or semicolons between cells. */
final class Roster {
    static final int MAX_LINES = 500;

    private static final Pattern CELLS = Pattern.compile("[\\t;]");
    private static final Pattern GAPS = Pattern.compile("[ \\p{Z}]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t]]");

    /** A person, and the name of their site where the list has one. Lines count from 1. */
    record Line(int number, String siteName, Recipient recipient) {}

    private Roster() {}

    /** Each line is a name, and perhaps a job. */
    static List<Line> atOneSite(Fields fields) {
        return read(fields, "workers", 0);
    }

    /** Each line begins with the name of a site. */
    static List<Line> withSites(Fields fields) {
        return read(fields, "roster", 1);
    }

    private static List<Line> read(Fields fields, String field, int nameColumn) {
        List<String> texts = fields.all(field).stream().flatMap(String::lines).toList();
        List<Line> lines = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int number = 1; number <= texts.size(); number++) {
            String text = texts.get(number - 1);
            List<String> cells = cells(text);
            if (cells.isEmpty()) {
                continue;
            }
            Message fault =
                    UNPRINTABLE.matcher(text).find() ? Message.of("field_unprintable") : faultOf(cells, nameColumn);
            if (fault == null) {
                String job = cells.size() > nameColumn + 1 ? cells.get(nameColumn + 1) : null;
                Line line = new Line(
                        number, nameColumn == 0 ? "" : cells.get(0), new Recipient(cells.get(nameColumn), job));
                lines.add(line);
                fault = seen.add(List.of(line.siteName(), line.recipient()))
                        ? null
                        : Message.of("equipment_line_repeated");
            }
            if (fault != null) {
                fields.reject(field, Message.of("form_fault_in_row", number, fault));
            }
        }
        if (lines.isEmpty()) {
            fields.reject(field, Message.of("field_required"));
        } else if (lines.size() > MAX_LINES) {
            fields.reject(field, Message.of("equipment_too_many", MAX_LINES, lines.size()));
        }
        return lines;
    }

    private static List<String> cells(String line) {
        List<String> cells = CELLS.splitAsStream(line)
                .map(cell -> GAPS.matcher(cell).replaceAll(" ").strip())
                .collect(Collectors.toCollection(ArrayList::new));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static @Nullable Message faultOf(List<String> cells, int nameColumn) {
        if (cells.size() <= nameColumn || cells.contains("")) {
            return Message.of("equipment_line_incomplete");
        }
        if (cells.size() > nameColumn + 2) {
            return Message.of("equipment_line_too_wide", nameColumn + 2);
        }
        int longest = cells.stream().mapToInt(String::length).max().orElseThrow();
        return longest > Recipient.MAX_LENGTH ? Message.of("field_too_long", Recipient.MAX_LENGTH, longest) : null;
    }
}
