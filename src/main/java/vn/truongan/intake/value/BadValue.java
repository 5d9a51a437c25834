package vn.truongan.intake.value;

import vn.truongan.text.Message;

/** A text that cannot be read as the value asked for. */
public final class BadValue extends RuntimeException {

    private final Message message;

    public BadValue(Message message) {
        // A file may hold millions of these, and none needs a stack trace.
        super(message.key(), null, false, false);
        this.message = message;
    }

    /** For a message whose first gap quotes the text at fault. */
    public static BadValue quoting(String key, String text) {
        return new BadValue(Message.of(key, Texts.quote(text)));
    }

    /** The cause and the fix. */
    public Message message() {
        return message;
    }
}
