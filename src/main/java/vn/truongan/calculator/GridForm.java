package vn.truongan.calculator;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.RuleSets;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;

/** The calculator's form as it is shown: all that was typed, and what was wrong with it. */
record GridForm(TypedGrid grid, List<Problem> problems) {

    /** The parameter of the button that asks for more rows, and for no verdict yet. */
    static final String ROWS = "rows";

    private static final int ROWS_AT_A_TIME = 3;

    record Row(int number, List<Control> common, List<Control> rare) {

        public boolean usesRare() {
            return rare.stream().anyMatch(control -> !control.field.value().isEmpty());
        }
    }

    record Control(Form.Field field, int maxLength, List<Choice> choices) {}

    public List<Row> rows() {
        return IntStream.rangeClosed(1, rowCount())
                .mapToObj(row -> new Row(row, controls(row, false), controls(row, true)))
                .toList();
    }

    public int maxRows() {
        return TypedGrid.MAX_ROWS;
    }

    public int rowCount() {
        String asked = grid.address().parameter(ROWS);
        int wanted = asked.matches("\\d{1,9}") ? Integer.parseInt(asked) : ROWS_AT_A_TIME;
        return Math.min(maxRows(), Math.max(Math.max(wanted, 1), grid.lastUsedRow()));
    }

    public int moreRows() {
        return Math.min(maxRows(), rowCount() + ROWS_AT_A_TIME);
    }

    public Form.Field ruleSet() {
        String id = grid.address().parameter(RuleSetField.NAME);
        return new Form.Field(
                RuleSetField.NAME,
                Message.of("calculator_field_ruleSet"),
                Message.of("calculator_hint_ruleSet"),
                List.of(id.isEmpty() ? RuleSets.QCVN_21.id() : id),
                errorOf(RuleSetField.NAME));
    }

    public List<Choice> ruleSets() {
        return RuleSetField.choices();
    }

    public List<Form.Fault> faults() {
        return problems.stream()
                .map(problem -> new Form.Fault(controlOf(problem), located(problem)))
                .toList();
    }

    private List<Control> controls(int row, boolean rare) {
        return Stream.of(GridColumn.values())
                .filter(column -> column.isRare() == rare)
                .map(column -> new Control(field(column, row), column.maxLength(), column.choices()))
                .toList();
    }

    private Form.Field field(GridColumn column, int row) {
        String name = column.nameIn(row);
        return new Form.Field(name, column.label(), null, List.of(grid.text(column, row)), errorOf(name));
    }

    private @Nullable Message errorOf(String control) {
        return problems.stream()
                .filter(problem -> controlOf(problem).equals(control))
                .map(Problem::message)
                .findFirst()
                .orElse(null);
    }

    /** A problem of no single field links to the form as a whole. */
    private static String controlOf(Problem problem) {
        return problem.field() == null ? "readings" : problem.field() + Objects.toString(problem.row(), "");
    }

    private static Message located(Problem problem) {
        if (problem.field() == null) {
            return problem.message();
        }
        Message label = Message.of("calculator_field_" + problem.field());
        Integer row = problem.row();
        return row == null
                ? Message.of("form_fault_in_field", label, problem.message())
                : Message.of("form_fault_in_cell", row, label, problem.message());
    }
}
