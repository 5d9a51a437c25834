package vn.truongan.notification;

import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;

/** How the matter of a notice stands now. */
record Present(NoticeState state, Message title, @Nullable Message detail, String path, boolean declared) {

    /** For news that nothing can overtake. */
    static Present unchanged(Tidings told) {
        Message detail = told.label() == null ? null : Message.of("verbatim", told.label());
        return new Present(NoticeState.CURRENT, told.title(), detail, told.path(), /* declared= */ false);
    }

    static Present of(Tidings told, NoticeState state, Message detail) {
        return new Present(state, told.title(), detail, told.path(), /* declared= */ false);
    }
}
