package vn.truongan.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.text.Message;

/**
 * A table that becomes a CSV file. Its columns come from the catalogue, so a new one is exported with no change here.
 *
 * @param name of the file, and of the message {@code export_about_NAME}
 * @param added further columns, as SQL over the table's row {@code t}
 */
record ExportedTable(String name, String table, Holder holder, String order, List<String> without, List<String> added) {
    /** Secrets and their hashes, accounts' ids, and text folded for comparing. */
    private static final Pattern INTERNAL =
            Pattern.compile("search|fingerprint|(.*_)?(key|hash|subject)|.*(secret|token).*");

    static final String SITE_NAME = "(select name from site where site.id = t.site_id) as site_name";

    static ExportedTable of(String name, String table, Holder holder, String order) {
        return new ExportedTable(name, table, holder, order, List.of(), List.of());
    }

    /** An employer's, with the site's name beside its id. */
    static ExportedTable atSites(String name, String table, String order) {
        return of(name, table, Holder.EMPLOYER, "site_id, " + order).adding(SITE_NAME);
    }

    ExportedTable leavingOut(String... columns) {
        return new ExportedTable(name, table, holder, order, List.of(columns), added);
    }

    ExportedTable adding(String... columns) {
        return new ExportedTable(name, table, holder, order, without, List.of(columns));
    }

    public Message about() {
        return new Message("export_about_" + name, List.of());
    }

    String query(List<String> columns, String condition) {
        Stream<String> kept = columns.stream()
                .filter(column ->
                        !without.contains(column) && !INTERNAL.matcher(column).matches())
                .map(column -> "t.\"" + column + "\"");
        return "select %s from %s t where %s order by %s"
                .formatted(
                        Stream.concat(added.stream(), kept).collect(Collectors.joining(", ")), table, condition, order);
    }
}
