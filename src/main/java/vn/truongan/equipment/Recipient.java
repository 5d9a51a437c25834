package vn.truongan.equipment;

import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;

record Recipient(String worker, @Nullable String job) {
    static final int MAX_LENGTH = 200;

    static Recipient read(Fields fields) {
        return new Recipient(
                fields.text("worker", MAX_LENGTH), fields.has("job") ? fields.text("job", MAX_LENGTH) : null);
    }
}
