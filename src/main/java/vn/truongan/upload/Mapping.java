package vn.truongan.upload;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.FoundColumn;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.regulation.Names;
import vn.truongan.text.Refusal;

/**
 * What a lab has said its columns hold.
 *
 * @param remembered by heading, for all its files
 * @param chosen by file number and heading, for this upload only
 */
record Mapping(Map<String, ColumnRole> remembered, Map<Integer, Map<String, ColumnRole>> chosen) {

    static Mapping of(Map<String, ColumnRole> remembered) {
        return new Mapping(remembered, Map.of());
    }

    /** The entries that bear on one file, so that a change to any other leaves its fingerprint alone. */
    Map<String, ColumnRole> appliedTo(Upload file, int number) {
        Map<String, ColumnRole> applied = new TreeMap<>();
        if (!remembered.isEmpty()) {
            Map<String, ColumnRole> byKey = new HashMap<>();
            remembered.forEach((heading, role) -> byKey.put(Names.key(heading), role));
            for (FoundColumn column : columnsOf(file)) {
                ColumnRole role = byKey.get(Names.key(column.heading()));
                if (role != null && isLasting(column)) {
                    applied.put(column.heading(), role);
                }
            }
        }
        applied.putAll(chosen.getOrDefault(number, Map.of()));
        return applied;
    }

    /**
     * Only a lab's own heading keeps its meaning from file to file. Leaving out a column of H once, or one without a
     * heading, must not leave out the next file's.
     */
    static boolean isLasting(FoundColumn column) {
        return column.role() == null && column.hasHeading();
    }

    /** One for each heading, however many sheets repeat it; none for a file that cannot be opened. */
    static List<FoundColumn> columnsOf(Upload file) {
        try {
            Map<String, FoundColumn> byKey = new LinkedHashMap<>();
            ReadingFiles.columns(file.content())
                    .forEach(column -> byKey.putIfAbsent(Names.key(column.heading()), column));
            return List.copyOf(byKey.values());
        } catch (Refusal unreadable) {
            return List.of();
        }
    }
}
