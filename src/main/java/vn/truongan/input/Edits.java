package vn.truongan.input;

import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** A stale edit is refused, not merged over. */
public final class Edits {

    private Edits() {}

    /** Whether there is anything to save. An edit that changes nothing, as a double click does, cannot be stale. */
    public static <T> boolean changes(Fields fields, int currentVersion, T current, T edited) {
        int editedVersion = fields.wholeNumber("version", 0, Integer.MAX_VALUE);
        fields.check();
        if (edited.equals(current)) {
            return false;
        }
        if (editedVersion != currentVersion) {
            throw Refusal.conflict(Message.of("refusal_stale_edit"));
        }
        return true;
    }
}
