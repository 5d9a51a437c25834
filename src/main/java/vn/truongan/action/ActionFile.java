package vn.truongan.action;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;

/**
 * An action with all that was done about it.
 *
 * @param planVersion 0 while it has no plan
 */
public record ActionFile(
        ActionView action,
        @Nullable Plan plan,
        int planVersion,
        List<EntryView> entries,
        List<AttachmentView> evidence) {

    public boolean isHealthChecked() {
        return entries.stream().anyMatch(entry -> entry.kind() == EntryKind.HEALTH_CHECK);
    }

    public Suggestions suggestions() {
        return Suggestions.of(action.finding());
    }
}
