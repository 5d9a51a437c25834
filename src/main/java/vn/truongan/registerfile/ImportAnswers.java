package vn.truongan.registerfile;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/** What a person has said of a file's ambiguities. What the file states stands. */
record ImportAnswers(Map<Ambiguity, String> given) {

    static ImportAnswers read(Fields fields) {
        Map<Ambiguity, String> given = new EnumMap<>(Ambiguity.class);
        for (Ambiguity ambiguity : Ambiguity.values()) {
            String answer = fields.optional(ambiguity.parameter());
            if (answer != null && ambiguity.answers().contains(answer)) {
                given.put(ambiguity, answer);
            } else if (answer != null) {
                fields.reject(ambiguity.parameter(), Message.of("field_one_of", ambiguity.answers()));
            }
        }
        return fields.checked(new ImportAnswers(given));
    }

    /** Empty where it was not answered. */
    String to(Ambiguity ambiguity) {
        return given.getOrDefault(ambiguity, "");
    }

    @Nullable
    Character decimalMark() {
        return switch (to(Ambiguity.DECIMAL_MARK)) {
            case "comma" -> ',';
            case "point" -> '.';
            default -> null;
        };
    }
}
