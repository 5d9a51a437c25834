package vn.truongan.registerfile;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** An import without its file. One that waits for answers has no summary. */
public record ImportView(
        UUID id,
        String fileName,
        @Nullable ImportSummary summary,
        @Nullable Instant appliedAt) {

    public boolean isApplied() {
        return appliedAt != null;
    }

    ImportSummary requireSummary() {
        if (summary == null) {
            throw Refusal.conflict(Message.of("import_not_previewed"));
        }
        return summary;
    }
}
