package vn.truongan.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Catalogue;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/**
 * A form as it is shown: its values, and why it was refused if it was. A field's label is the message
 * {@code TOPIC_field_NAME}, and its hint, if it has one, {@code TOPIC_hint_NAME}. Fields that repeat are
 * numbered, as in {@code point-3}, and share those.
 */
public record Form(
        String topic,
        Map<String, List<String>> values,
        @Nullable Refusal refusal) {

    /** Tells one filling of a form from the next. */
    static final String TICKET = "ticket";

    public record Field(
            String name,
            Message label,
            @Nullable Message hint,
            List<String> values,
            @Nullable Message error) {

        /** Its name without the number. */
        public String column() {
            return unnumbered(name);
        }

        /** For a field that repeats, once for each record. */
        public Field labelled(Message other) {
            return new Field(name, other, hint, values, error);
        }

        public String value() {
            return values.isEmpty() ? "" : values.get(0);
        }

        public boolean holds(Choice choice) {
            return values.contains(choice.value());
        }

        public String describedBy() {
            return ((hint == null ? "" : name + "-hint ") + (error == null ? "" : name + "-error")).strip();
        }
    }

    /** A line of the error summary. It links to its field; the problems of a file link to the file's. */
    public record Fault(String fieldName, Message text) {}

    public String ticket() {
        return values.getOrDefault(TICKET, List.of()).stream()
                .findFirst()
                .orElseGet(() -> UUID.randomUUID().toString());
    }

    public String value(String name) {
        return values.getOrDefault(name, List.of()).stream().findFirst().orElse("");
    }

    public Field field(String name) {
        Message error = problems()
                .filter(problem -> name.equals(fieldOf(problem)))
                .map(problem -> isOwn(problem) ? problem.message() : Message.of("form_file_has_problems"))
                .findFirst()
                .orElse(null);
        String hint = topic + "_hint_" + unnumbered(name);
        return new Field(
                name, label(name), exists(hint) ? Message.of(hint) : null, values.getOrDefault(name, List.of()), error);
    }

    public Field cell(String column, int row) {
        return field(column + "-" + row);
    }

    /** The same form with its refusal put in other words. One that was not refused stays as it is. */
    public Form refusedFor(Message reason, List<Problem> problems) {
        return refusal == null ? this : new Form(topic, values, refusal.restated(reason, problems));
    }

    public List<Fault> faults() {
        return problems()
                .map(problem -> new Fault(fieldOf(problem), located(problem)))
                .toList();
    }

    public Message located(Problem problem) {
        String field = problem.field();
        Integer row = problem.row();
        if (field == null) {
            return row == null ? problem.message() : Message.of("form_fault_in_row", row.toString(), problem.message());
        }
        if (row != null) {
            return Message.of("form_fault_in_cell", row.toString(), field, problem.message());
        }
        return Message.of("form_fault_in_field", isOwn(problem) ? fullLabel(field) : field, problem.message());
    }

    private String fieldOf(Problem problem) {
        return isOwn(problem) ? requireNonNull(problem.field()) : "file";
    }

    private boolean isOwn(Problem problem) {
        return problem.row() == null && exists(topic + "_field_" + unnumbered(String.valueOf(problem.field())));
    }

    private Message label(String name) {
        return Message.of(topic + "_field_" + unnumbered(name));
    }

    /** A topic that has the message {@code TOPIC_numbered} says which row a field is in. */
    private Message fullLabel(String name) {
        String number = name.substring(unnumbered(name).length());
        return number.isEmpty() || !exists(topic + "_numbered")
                ? label(name)
                : Message.of(topic + "_numbered", number.substring(1), label(name));
    }

    private static String unnumbered(String name) {
        return name.replaceFirst("(-\\d+)+$", "");
    }

    private Stream<Problem> problems() {
        return refusal == null ? Stream.empty() : refusal.problems().stream();
    }

    private static boolean exists(String key) {
        return Catalogue.keys(Language.VIETNAMESE).contains(key);
    }
}
