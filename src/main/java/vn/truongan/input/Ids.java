package vn.truongan.input;

import java.util.UUID;
import vn.truongan.text.Refusal;

/** Ids are opaque to callers, so a malformed one is simply not found. */
public final class Ids {

    private Ids() {}

    public static UUID parse(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.notFound();
        }
    }
}
