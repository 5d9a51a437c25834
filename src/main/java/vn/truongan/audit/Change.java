package vn.truongan.audit;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Role;

/**
 * Something that happened to one record.
 *
 * @param label what people call the record
 * @param details the values it now has, kept as JSON
 */
public record Change(
        EventKind kind,
        UUID recordId,
        String label,
        @Nullable Object details) {

    /** A reason is shown wherever the event is. */
    public Change because(String reason) {
        return with(Map.of("reason", reason));
    }

    public Change with(Object newDetails) {
        return new Change(kind, recordId, label, newDetails);
    }

    /** The role that a member was offered or given is shown in the log. */
    public Change as(Role role) {
        return with(Map.of("role", role));
    }
}
