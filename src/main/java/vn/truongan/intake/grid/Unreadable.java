package vn.truongan.intake.grid;

import java.util.List;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Refusals of a file as a whole. */
public final class Unreadable {

    private Unreadable() {}

    public static Refusal because(Message cause) {
        return Refusal.invalid(List.of(new Problem(null, null, cause)));
    }

    public static Refusal tooLarge(Message limit) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, limit);
    }
}
