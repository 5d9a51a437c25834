package vn.truongan.intake.grid;

import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Refusals of a file as a whole. */
public final class Unreadable {

    private Unreadable() {}

    public static Refusal because(Message cause) {
        return Refusal.invalid(List.of(new Problem(null, null, cause)));
    }

    /** The workbook library fails in many ways on bad bytes, and may wrap a refusal of ours in one of them. */
    static Refusal damaged(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
        }
        return because(Message.of(
                failure instanceof EncryptedDocumentException ? "intake_file_encrypted" : "intake_file_damaged"));
    }

    public static Refusal tooLarge(Message limit) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, limit);
    }
}
