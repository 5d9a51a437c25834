package vn.truongan.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Results in Markdown. */
final class Table {
    private final List<String> lines = new ArrayList<>();

    Table(String... headings) {
        add(headings);
        lines.add("|---".repeat(headings.length) + "|");
    }

    static String number(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    void add(String... cells) {
        lines.add("| " + String.join(" | ", cells) + " |");
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
