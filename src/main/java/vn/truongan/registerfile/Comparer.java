package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.Problems;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Compares the drafts of one site with its register, and holds each change to the rules of the record's form. */
final class Comparer {

    private static final int MAX_REASON_LENGTH = 2000;

    private final Draft site;
    private final Links links;
    private final Problems problems;
    private final List<PlannedChange> changes = new ArrayList<>();
    private final List<SitePlan.Retirement> retirements = new ArrayList<>();

    Comparer(Draft site, Links links, Problems problems) {
        this.site = site;
        this.links = links;
        this.problems = problems;
    }

    List<PlannedChange> changes() {
        return changes;
    }

    /** A site goes after its transmitters and points. */
    List<SitePlan.Retirement> retirements() {
        return retirements.stream()
                .sorted(Comparator.comparing(SitePlan.Retirement::part).reversed())
                .toList();
    }

    /** The record's details, if it is new or changed and they pass. */
    <D> Optional<D> compare(
            Draft draft, Map<RegisterColumn, Object> edited, Set<Caution> remarks, Function<Fields, D> form) {
        Set<Caution> cautions = new TreeSet<>(remarks);
        List<Difference> differences = differences(draft, edited, cautions);
        Optional<D> details = differences.isEmpty() ? Optional.empty() : check(draft, edited, form);
        ImportOutcome outcome = differences.isEmpty() ? ImportOutcome.UNCHANGED : ImportOutcome.CHANGED;
        if (draft.isNew()) {
            outcome = ImportOutcome.ADDED;
            differences.removeIf(difference ->
                    difference.after() == null || difference.column() == RegisterColumn.nameOf(draft.part()));
            noteNew(draft, cautions);
        }
        if (seemsTakenForInUse(draft)) {
            cautions.add(Caution.STAYS_RETIRED);
        }
        Optional<Difference> retirement = retire(draft);
        if (retirement.isPresent()) {
            outcome = ImportOutcome.RETIRED;
            differences.add(retirement.get());
            cautions.add(Caution.RETIREMENT);
        }
        Mention first = draft.mentions().get(0);
        changes.add(new PlannedChange(
                outcome,
                draft.part(),
                site.isNew() ? null : site.id(),
                draft.isNew() ? null : draft.id(),
                site.name(),
                draft.name(),
                first.header().sheet(),
                first.row(),
                differences,
                List.copyOf(cautions)));
        return details;
    }

    private List<Difference> differences(Draft draft, Map<RegisterColumn, Object> edited, Set<Caution> cautions) {
        List<Difference> differences = new ArrayList<>();
        for (RegisterColumn column : RegisterColumn.of(draft.part())) {
            Object before = draft.registered().get(column);
            Object after = edited.get(column);
            if (!Objects.equals(before, after)) {
                checkAccents(draft, column, after);
                differences.add(
                        column == RegisterColumn.REACHED_BY
                                ? Difference.of(column, links.names(draft.registered()), links.names(edited))
                                : Difference.of(column, before, after));
                Caution.ofChange(column, before, after)
                        .filter(caution -> !draft.isNew())
                        .ifPresent(cautions::add);
            }
        }
        return differences;
    }

    private void noteNew(Draft draft, Set<Caution> cautions) {
        if (site.isRetired()) {
            draft.refuse(RegisterColumn.nameOf(draft.part()), Message.of("site_is_retired", site.name()), problems);
        }
        if (!site.isNew()) {
            cautions.add(Caution.ADDED_TO_SITE);
        }
        if (draft.isLookalike()) {
            cautions.add(Caution.LOOKALIKE);
        }
    }

    /** A new machine under an old one's name would go unmeasured. A row of an export, with its id, knows better. */
    private static boolean seemsTakenForInUse(Draft draft) {
        Object reason = draft.stated(RegisterColumn.retirementOf(draft.part()));
        return draft.isRetired()
                && draft.source(RegisterColumn.idOf(draft.part())).isEmpty()
                && (reason == null || reason.equals(Mention.DASH));
    }

    private Optional<Difference> retire(Draft draft) {
        RegisterColumn column = RegisterColumn.retirementOf(draft.part());
        if (draft.isRetired() || !(draft.stated(column) instanceof String reason) || reason.equals(Mention.DASH)) {
            return Optional.empty();
        }
        if (draft.isNew()) {
            draft.refuse(column, Message.of("import_retires_unknown", draft.name()), problems);
        }
        checkAccents(draft, column, reason);
        check(draft, Map.of(column, reason), fields -> fields.paragraph(column.field(), MAX_REASON_LENGTH));
        retirements.add(new SitePlan.Retirement(site.id(), draft.part(), draft.id(), reason));
        return Optional.of(Difference.of(column, null, reason));
    }

    private void checkAccents(Draft draft, RegisterColumn column, @Nullable Object value) {
        if (column.holdsText() && value instanceof String text) {
            CellReader.garbling(text).ifPresent(cause -> draft.refuse(column, cause, problems));
        }
    }

    private <D> Optional<D> check(Draft draft, Map<RegisterColumn, Object> values, Function<Fields, D> form) {
        Fields fields = RecordValues.fields(values);
        try {
            return Optional.of(fields.checked(form.apply(fields)));
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem -> report(
                            draft,
                            RegisterColumn.forField(draft.part(), requireNonNull(problem.field())),
                            problem.message()));
            return Optional.empty();
        }
    }

    private void report(Draft draft, RegisterColumn column, Message cause) {
        Header header = draft.mentions().get(0).header();
        if (draft.source(column).isEmpty() && !header.has(column)) {
            header.miss(column, problems);
        } else if (!Mention.UNREADABLE.equals(draft.stated(column))) {
            draft.refuse(column, cause, problems);
        }
    }
}
