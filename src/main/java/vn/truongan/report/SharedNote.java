package vn.truongan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import vn.truongan.text.Message;

/**
 * A note, printed once for all the points that have it.
 *
 * @param points their numbers, as in "1–4, 7"
 */
record SharedNote(String points, Message text) {

    static List<SharedNote> of(List<PointRow> rows) {
        Map<Message, List<Integer>> numbers = new LinkedHashMap<>();
        for (PointRow row : rows) {
            row.explanation()
                    .notes()
                    .forEach(note -> numbers.computeIfAbsent(note, first -> new ArrayList<>())
                            .add(row.number()));
        }
        return numbers.entrySet().stream()
                .map(note -> new SharedNote(ranges(note.getValue()), note.getKey()))
                .toList();
    }

    private static String ranges(List<Integer> ascending) {
        StringJoiner ranges = new StringJoiner(", ");
        int first = ascending.get(0);
        int last = first;
        for (int number : ascending) {
            if (number > last + 1) {
                ranges.add(range(first, last));
                first = number;
            }
            last = number;
        }
        return ranges.add(range(first, last)).toString();
    }

    private static String range(int first, int last) {
        return first == last ? String.valueOf(first) : first + "–" + last;
    }
}
