package vn.truongan.intake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;

/** What a person can answer so that a refused file reads, without changing the file. */
public enum Question {
    DECIMAL("decimal"),
    UNIT("unit"),
    MISPRINTED_UNIT("misprintedUnit"),
    FLOOR("floor"),
    POINT("point"),
    FREQUENCY("frequency"),
    /** Answered by {@link ReadOptions#withColumns}. */
    COLUMNS("columns");

    private final String parameter;

    Question(String parameter) {
        this.parameter = parameter;
    }

    /** Empty for a problem that only a corrected file can mend. */
    public static Optional<Question> raisedBy(Problem problem) {
        return Optional.ofNullable(
                switch (cause(problem.message()).key()) {
                    case "intake_ambiguous_number" -> DECIMAL;
                    case "intake_unit_missing", "intake_frequency_unit_missing" -> UNIT;
                    case "intake_unit_misprint" -> MISPRINTED_UNIT;
                    case "intake_floor_missing" -> FLOOR;
                    case "intake_point_missing", "intake_meter_point" -> POINT;
                    case "intake_frequency_missing", "intake_meter_frequency" -> FREQUENCY;
                    case "intake_column_unknown",
                            "intake_column_twice",
                            "intake_no_header",
                            "intake_quantity_missing",
                            "intake_duration_unit_missing" -> COLUMNS;
                    default -> null;
                });
    }

    /** Whether the entry only counts problems that a refusal does not list. */
    public static boolean isRemainder(Problem problem) {
        return Set.of("intake_more_problems", "intake_countless_problems")
                .contains(problem.message().key());
    }

    /** How many problems the entries of a refusal stand for, unlisted ones included. */
    public static int count(List<Problem> problems) {
        return problems.stream()
                .mapToInt(problem -> isRemainder(problem)
                        ? (Integer) problem.message().values().get(0)
                        : 1)
                .sum();
    }

    /** The name under which {@link ReadOptions#parse} takes the answer. */
    public String parameter() {
        return parameter;
    }

    /** The cell that the problem quotes, or nothing. */
    public static String quotedIn(Problem problem) {
        return cause(problem.message()).values().stream()
                .findFirst()
                .map(Object::toString)
                .orElse("");
    }

    /** A problem's message without the sheet that it names. */
    public static Message cause(Message message) {
        return message.key().equals("intake_in_sheet") && message.values().get(1) instanceof Message inner
                ? inner
                : message;
    }
}
