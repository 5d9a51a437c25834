package vn.truongan.web;

import vn.truongan.intake.ReadingFiles;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Why a request was turned away before any route saw it. */
public enum Rejection {
    TOO_LARGE,
    BAD_ADDRESS;

    static final int MEGABYTE = 1 << 20;

    Refusal refusal() {
        return switch (this) {
            case TOO_LARGE ->
                Refusal.of(Refusal.Kind.TOO_LARGE, Message.of("refusal_too_large", ReadingFiles.MAX_BYTES / MEGABYTE));
            case BAD_ADDRESS -> Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_bad_address"));
        };
    }
}
