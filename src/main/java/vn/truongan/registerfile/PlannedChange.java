package vn.truongan.registerfile;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/**
 * What an import does to one record, and where the file says so.
 *
 * @param siteId null where the site is new
 * @param recordId null where the record is new
 */
public record PlannedChange(
        ImportOutcome outcome,
        RegisterPart part,
        @Nullable UUID siteId,
        @Nullable UUID recordId,
        String site,
        String name,
        @Nullable String sheet,
        int row,
        List<Difference> differences,
        List<Caution> cautions) {

    public Message place() {
        return sheet == null
                ? Message.of("import_row", Integer.toString(row))
                : Message.of("import_row_of_sheet", Integer.toString(row), sheet);
    }

    boolean bearsOnStatus() {
        return cautions.stream().anyMatch(Caution::bearsOnStatus);
    }

    /** The rest are only counted. */
    boolean deservesALine() {
        return outcome != ImportOutcome.UNCHANGED || !cautions.isEmpty();
    }
}
