package vn.truongan.attachment;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;

/** A file without its bytes. */
public record AttachmentView(
        UUID id,
        UUID employerId,
        UUID siteId,
        Purpose purpose,
        UUID subjectId,
        String name,
        @Nullable String note,
        int bytes,
        String sha256,
        String addedBy,
        Instant addedAt)
        implements AtSite {

    public int kilobytes() {
        return (bytes + 1023) / 1024;
    }
}
