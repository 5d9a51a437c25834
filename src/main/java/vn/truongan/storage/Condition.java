package vn.truongan.storage;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A piece of an HQL where clause with its named parameters. Users' text only ever travels as a parameter. */
public record Condition(String hql, Map<String, Object> parameters) {

    public static final Condition ALWAYS = of("1 = 1");
    public static final Condition NEVER = of("1 = 0");

    public static Condition of(String hql) {
        return new Condition(hql, Map.of());
    }

    public static Condition of(String hql, String name, Object value) {
        return new Condition(hql, Map.of(name, value));
    }

    /** Every word of the query occurs in a column written by {@link SearchText}. */
    public static Condition search(String column, @Nullable String query) {
        Condition all = ALWAYS;
        List<String> words = SearchText.words(requireNonNullElse(query, ""));
        for (int i = 0; i < words.size(); i++) {
            all = all.and("position(:word%d in %s) > 0".formatted(i, column), "word" + i, words.get(i));
        }
        return all;
    }

    /** A null narrows nothing. The constant is written out, so that a partial index can be matched. */
    public static Condition is(String column, @Nullable Enum<?> constant) {
        return constant == null ? ALWAYS : of(column + " = " + constant.name());
    }

    /** The ids travel as one array, so there may be any number of them. */
    public static Condition among(String column, Collection<UUID> ids) {
        return of("cast(sql('? = any (?)', %s, :ids) as Boolean)".formatted(column), "ids", ids.toArray(UUID[]::new));
    }

    public Condition and(Condition other) {
        if (equals(ALWAYS) || other.equals(ALWAYS)) {
            return equals(ALWAYS) ? other : this;
        }
        return joined("and", other);
    }

    private Condition joined(String operator, Condition other) {
        Map<String, Object> both = new HashMap<>(parameters);
        both.putAll(other.parameters);
        return new Condition("(" + hql + ") " + operator + " (" + other.hql + ")", both);
    }

    public Condition or(Condition other) {
        return joined("or", other);
    }

    /** The same condition inside a larger one, in the place of its {@code %s}. */
    public Condition within(String outer) {
        return new Condition(outer.formatted("(" + hql + ")"), parameters);
    }

    /** Adds the parameters of a condition that stands elsewhere in the query. */
    public Condition withParametersOf(Condition other) {
        return new Condition(hql, and(other).parameters);
    }

    /** A filter left empty narrows nothing. */
    public Condition and(String otherHql, String name, @Nullable Object value) {
        return value == null ? this : and(of(otherHql, name, value));
    }
}
