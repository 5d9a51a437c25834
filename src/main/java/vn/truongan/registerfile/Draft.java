package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Problems;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** One site, transmitter or point: what the register has of it, and all that a file says. */
final class Draft {

    private final RegisterPart part;
    private final UUID id;
    private final Map<RegisterColumn, Object> registered;
    private final boolean retired;
    private final List<Mention> mentions = new ArrayList<>(1);
    private boolean lookalike;

    /** A new record has no registered values. */
    Draft(RegisterPart part, UUID id, Map<RegisterColumn, Object> registered, boolean retired) {
        this.part = part;
        this.id = id;
        this.registered = registered;
        this.retired = retired;
    }

    RegisterPart part() {
        return part;
    }

    UUID id() {
        return id;
    }

    Map<RegisterColumn, Object> registered() {
        return registered;
    }

    boolean isNew() {
        return registered.isEmpty();
    }

    boolean isRetired() {
        return retired;
    }

    List<Mention> mentions() {
        return mentions;
    }

    boolean isLookalike() {
        return lookalike;
    }

    void markLookalike() {
        lookalike = true;
    }

    /** Rows may repeat a value, but not give two. */
    void add(Mention mention, Problems problems) {
        mention.values()
                .forEach((column, value) -> source(column)
                        .filter(first ->
                                contradict(column, requireNonNull(first.values().get(column)), value))
                        .ifPresent(first -> mention.refuse(
                                column,
                                Message.of("import_contradiction", name(), Integer.toString(first.row())),
                                problems)));
        mentions.add(mention);
    }

    /** The first row that states the column. */
    Optional<Mention> source(RegisterColumn column) {
        for (Mention mention : mentions) {
            if (mention.values().containsKey(column)) {
                return Optional.of(mention);
            }
        }
        return Optional.empty();
    }

    @Nullable
    Object stated(RegisterColumn column) {
        return source(column).map(mention -> mention.values().get(column)).orElse(null);
    }

    /** Whether it has this value now, or will have. One that could not be read might be any. */
    boolean answersTo(RegisterColumn column, Object value) {
        return Stream.of(registered.get(column), stated(column))
                .anyMatch(own -> own != null && !contradict(column, own, value));
    }

    /** What it will have, if the column is stated; else what it has. */
    @Nullable
    Object latest(RegisterColumn column) {
        Object stated = stated(column);
        return stated == null || stated.equals(Mention.DASH) ? registered.get(column) : stated;
    }

    String name() {
        return requireNonNullElse(latest(RegisterColumn.nameOf(part)), "").toString();
    }

    /** At the row that states the column, or else at its first. */
    void refuse(RegisterColumn column, Message cause, Problems problems) {
        source(column).orElse(mentions.get(0)).refuse(column, cause, problems);
    }

    /** A blank leaves a value alone, and a dash clears one that is optional. */
    Map<RegisterColumn, Object> edited() {
        Map<RegisterColumn, Object> values = new EnumMap<>(RegisterColumn.class);
        values.putAll(registered);
        for (RegisterColumn column : RegisterColumn.of(part)) {
            Object value = stated(column);
            if (value == null || !isEdit(column, value)) {
                continue;
            }
            if (!value.equals(Mention.DASH)) {
                values.put(column, value);
            } else if (column.isOptional()) {
                values.remove(column);
            }
        }
        return values;
    }

    private boolean isEdit(RegisterColumn column, Object value) {
        Object current = registered.get(column);
        if (value.equals(Mention.UNREADABLE)
                || column == RegisterColumn.idOf(part)
                || column == RegisterColumn.retirementOf(part)
                || column == RegisterColumn.REACHED_BY
                || RecordValues.same(current, value)) {
            return false;
        }
        // Another spelling of the name that found the record is no renaming.
        return current == null
                || !column.identifies()
                || !agree(column, current, value)
                || source(RegisterColumn.idOf(part)).isPresent();
    }

    private static boolean contradict(RegisterColumn column, Object one, Object other) {
        return column != RegisterColumn.REACHED_BY
                && !one.equals(Mention.UNREADABLE)
                && !other.equals(Mention.UNREADABLE)
                && !agree(column, one, other);
    }

    private static boolean agree(RegisterColumn column, Object one, Object other) {
        return RecordValues.same(one, other)
                || (column.holdsText() && RecordValues.key(one.toString()).equals(RecordValues.key(other.toString())));
    }
}
