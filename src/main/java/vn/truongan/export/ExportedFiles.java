package vn.truongan.export;

import java.util.List;
import vn.truongan.text.Message;

/**
 * Stored files that become a folder. Each is named by its record's id, then by its own name.
 *
 * @param name of the folder, and of the message {@code export_about_NAME}
 * @param id SQL over the table's row {@code t}, as are the file's name and its content
 */
record ExportedFiles(String name, String table, Holder holder, String id, String fileName, String content) {
    /** A stored file can be 50 MB. A point's reasoning is a few kB, and a large employer has half a million. */
    int atATime() {
        return table.equals("issued_result") ? 100 : 1;
    }

    public Message about() {
        return new Message("export_about_" + name, List.of());
    }

    String query(String condition) {
        return "select %s, %s, %s from %s t where %s".formatted(id, fileName, content, table, condition);
    }
}
