package vn.truongan.registerfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import vn.truongan.site.Register;

/** What holds for any file of a register: it is refused, or its plan names every record and has only sound numbers. */
public final class RegisterInvariants {

    private static final Register EXISTING = Plans.site("HY1", "Trạm Hòa An", "RRU", "Viba");

    private RegisterInvariants() {}

    public static void check(byte[] file, int options) {
        for (PlannedChange change : Plans.of(file, answers(options), EXISTING)) {
            assertThat(change.name()).isNotBlank();
            assertThat(change.name().codePoints()).noneMatch(Character::isISOControl);
            assertThat(change.differences())
                    .extracting(difference -> String.valueOf(difference.after()))
                    .doesNotContain("NaN", "Infinity", "-Infinity");
        }
    }

    /** Two bits for each question, of which 0 leaves it open. */
    private static Map<Ambiguity, String> answers(int options) {
        Map<Ambiguity, String> answers = new EnumMap<>(Ambiguity.class);
        int bits = options;
        for (Ambiguity question : Ambiguity.values()) {
            int choice = bits & 3;
            bits >>= 2;
            if (choice > 0) {
                answers.put(
                        question,
                        question.answers().get(choice % question.answers().size()));
            }
        }
        return answers;
    }
}
