package vn.truongan.registerfile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.intake.Question;
import vn.truongan.intake.value.Texts;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What a file can leave open and a person can answer, without changing the file. */
enum Ambiguity {
    DECIMAL_MARK("decimal", "intake_ambiguous_number", "comma", "point"),
    FREQUENCY_UNIT("frequencyUnit", "intake_frequency_unit_missing", "kHz", "MHz", "GHz"),
    POWER_UNIT("powerUnit", "intake_power_unit_missing", "W", "kW", "dBm"),
    TIME_UNIT("timeUnit", "intake_duration_unit_missing", "minutes", "hours");

    /** A question, with the first cell that raised it. */
    record Doubt(Ambiguity about, String example) {}

    private final String parameter;
    private final String causeKey;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> answers;

    Ambiguity(String parameter, String causeKey, String... answers) {
        this.parameter = parameter;
        this.causeKey = causeKey;
        this.answers = List.of(answers);
    }

    static Optional<Ambiguity> behind(Message cause) {
        return Stream.of(values())
                .filter(ambiguity -> ambiguity.causeKey.equals(cause.key())
                        || ambiguity.problemKey().equals(cause.key()))
                .findFirst();
    }

    static Stream<Doubt> doubtsIn(Refusal refusal) {
        return refusal.problems().stream()
                .flatMap(problem -> behind(Question.cause(problem.message()))
                        .map(ambiguity -> new Doubt(ambiguity, Question.quotedIn(problem)))
                        .stream());
    }

    /** Whether answers are all that the refused file lacks. */
    static boolean explains(Refusal refusal) {
        return !refusal.problems().isEmpty()
                && doubtsIn(refusal).count() == refusal.problems().size();
    }

    Message problemWith(String cell) {
        return Message.of(problemKey(), Texts.quote(cell));
    }

    String parameter() {
        return parameter;
    }

    List<String> answers() {
        return answers;
    }

    private String problemKey() {
        return "import_ambiguous_" + parameter;
    }
}
