package vn.truongan.upload;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.FoundColumn;
import vn.truongan.intake.Question;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.regulation.Names;
import vn.truongan.survey.Upload;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;
import vn.truongan.web.Form;

/**
 * What stands between one held file and a draft.
 *
 * @param asked each open question with the first problem that raised it, and each question already answered
 * @param columns empty unless there is something to map
 * @param faults what only a corrected file can mend
 */
public record FileQuestions(
        int number,
        String name,
        List<Asked> asked,
        List<Mapped> columns,
        List<Problem> badAnswers,
        List<Problem> faults,
        boolean isSettled) {

    public record Asked(
            Question question, String fieldName, @Nullable Problem example) {

        public String quoted() {
            return example == null ? "" : Question.quotedIn(example);
        }
    }

    /** A column with the role it has so far; null if it has none. */
    public record Mapped(
            String fieldName, FoundColumn column, @Nullable ColumnRole role) {

        public String shownRole(Form form) {
            String chosen = form.value(fieldName);
            return chosen.isEmpty() && role != null ? role.name() : chosen;
        }
    }

    static FileQuestions of(UploadReader reader, Upload file, int number) {
        Map<Question, Problem> raised = new EnumMap<>(Question.class);
        List<Problem> faults = new ArrayList<>();
        List<Problem> problems = problemsOf(reader, file, number);
        List<Problem> badAnswers = problems.stream()
                .filter(problem -> Answers.isAbout(problem, number))
                .toList();
        for (Problem problem : badAnswers.isEmpty() ? problems : List.<Problem>of()) {
            Question.raisedBy(problem)
                    .ifPresentOrElse(question -> raised.putIfAbsent(question, problem), () -> faults.add(problem));
        }
        if (faults.stream().allMatch(Question::isRemainder)) {
            faults.clear();
        }
        List<Mapped> columns = columnsOf(file, number, reader.mapping());
        Problem aboutColumns = raised.remove(Question.COLUMNS);
        if (aboutColumns != null && columns.isEmpty()) {
            faults.add(aboutColumns);
        }
        boolean worthMapping = aboutColumns != null
                || columns.stream().anyMatch(column -> reader.fields().has(column.fieldName()))
                || (!raised.isEmpty() && columns.stream().anyMatch(column -> column.role() == null));

        List<Asked> asked = Stream.of(Question.values())
                .map(question ->
                        new Asked(question, Answers.numbered(question.parameter(), number), raised.get(question)))
                .filter(question ->
                        question.example() != null || reader.fields().has(question.fieldName()))
                .toList();
        return new FileQuestions(
                number,
                file.fileName(),
                asked,
                worthMapping ? columns : List.of(),
                badAnswers,
                faults,
                problems.isEmpty());
    }

    /** One for each heading, however many sheets repeat it. */
    static List<Mapped> columnsOf(Upload file, int number, Map<String, ColumnRole> mapping) {
        Map<String, ColumnRole> remembered = new HashMap<>();
        mapping.forEach((heading, role) -> remembered.put(Names.key(heading), role));
        Map<String, Mapped> columns = new LinkedHashMap<>();
        try {
            for (FoundColumn column : ReadingFiles.columns(file.content())) {
                String key = Names.key(column.heading());
                String fieldName = Answers.numbered("column", number) + "-" + (columns.size() + 1);
                columns.putIfAbsent(key, new Mapped(fieldName, column, remembered.getOrDefault(key, column.role())));
            }
        } catch (Refusal unreadable) {
            return List.of();
        }
        return List.copyOf(columns.values());
    }

    /** For the error summary: each bad answer, and each question still open. */
    Stream<Problem> unanswered() {
        Stream<String> open = Stream.concat(
                asked.stream().filter(question -> question.example() != null).map(Asked::fieldName),
                columns.stream()
                        .filter(column -> column.role() == null)
                        .map(Mapped::fieldName)
                        .limit(1));
        return Stream.concat(
                badAnswers.stream(), open.map(field -> Problem.inField(field, Message.of("question_unanswered"))));
    }

    public String minutesField() {
        return Answers.numbered("minutesPerDay", number);
    }

    boolean canBeAnswered() {
        return !asked.isEmpty() || !columns.isEmpty();
    }

    private static List<Problem> problemsOf(UploadReader reader, Upload file, int number) {
        try {
            reader.read(file, number);
            return List.of();
        } catch (Refusal refusal) {
            return refusal.problems().isEmpty()
                    ? List.of(new Problem(null, null, refusal.reason()))
                    : refusal.problems();
        }
    }
}
