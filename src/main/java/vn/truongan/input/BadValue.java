package vn.truongan.input;

import vn.truongan.text.Message;

/** A field's value cannot be used. */
public final class BadValue extends RuntimeException {

    private final Message message;

    public BadValue(Message message) {
        super(message.key());
        this.message = message;
    }

    Message message() {
        return message;
    }
}
