package vn.truongan.upload;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.FoundColumn;
import vn.truongan.intake.Question;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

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

    /** A column with the role it has so far; null if the lab has yet to say. */
    public record Mapped(
            String fieldName, FoundColumn column, @Nullable ColumnRole role) {}

    static FileQuestions of(UploadReader reader, Upload file, int number) {
        List<Problem> problems = problemsOf(reader, file, number);
        List<Problem> badAnswers = problems.stream()
                .filter(problem -> Answers.isAbout(problem, number))
                .toList();
        Map<Question, List<Problem>> raised = new EnumMap<>(Question.class);
        List<Problem> faults = new ArrayList<>();
        problems.stream()
                .filter(problem -> !badAnswers.contains(problem))
                .forEach(problem -> Question.raisedBy(problem)
                        .map(question -> raised.computeIfAbsent(question, first -> new ArrayList<>()))
                        .orElse(faults)
                        .add(problem));
        if (faults.stream().allMatch(Question::isRemainder)) {
            faults.clear();
        }

        List<Problem> aboutColumns = requireNonNullElse(raised.remove(Question.COLUMNS), List.of());
        List<Mapped> columns = columns(file, number, reader.mapping().appliedTo(file, number), aboutColumns);
        if (columns.isEmpty()) {
            faults.addAll(aboutColumns);
        }
        boolean worthMapping = !aboutColumns.isEmpty()
                || columns.stream().anyMatch(column -> reader.fields().has(column.fieldName()))
                || (!raised.isEmpty() && columns.stream().anyMatch(column -> column.role() == null));
        List<Asked> asked = Stream.of(Question.values())
                .map(question -> new Asked(
                        question,
                        Answers.numbered(question.parameter(), number),
                        raised.getOrDefault(question, List.of()).stream()
                                .findFirst()
                                .orElse(null)))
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

    static String columnField(int fileNumber, int columnIndex) {
        return Answers.numbered("column", fileNumber) + "-" + (columnIndex + 1);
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

    /** A column that a problem blames has no role chosen for it, so that the lab cannot click past the doubt. */
    private static List<Mapped> columns(
            Upload file, int number, Map<String, ColumnRole> applied, List<Problem> problems) {
        Set<String> blamed = problems.stream()
                .flatMap(problem -> Stream.ofNullable(problem.field()))
                .collect(Collectors.toSet());
        List<FoundColumn> found = Mapping.columnsOf(file);
        return IntStream.range(0, found.size())
                .mapToObj(i -> {
                    FoundColumn column = found.get(i);
                    ColumnRole role = blamed.contains(column.heading())
                            ? null
                            : applied.getOrDefault(column.heading(), column.role());
                    return new Mapped(columnField(number, i), column, role);
                })
                .toList();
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
