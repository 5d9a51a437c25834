package vn.truongan.input;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Numbers;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/**
 * What a caller sent. A reader that meets a bad value notes the problem and returns a stand-in, so that one pass finds
 * every problem; {@link #checked} then refuses before a stand-in can be used.
 */
public final class Fields {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\r\\t]]");
    private static final Pattern LINE_GAPS = Pattern.compile("[\\s\\p{Z}]+");

    private final Map<String, List<String>> values;
    private final Notation notation;
    private final UUID newId;
    private final Map<String, Problem> problems = new LinkedHashMap<>();

    Fields(Map<String, List<String>> values, Notation notation, UUID newId) {
        this.values = values;
        this.notation = notation;
        this.newId = newId;
    }

    /** Values that a program wrote. A collection gives a field several values. */
    public static Fields of(Map<String, ?> values) {
        Map<String, List<String>> texts = new HashMap<>();
        values.forEach((name, value) -> texts.put(
                name,
                value instanceof Collection<?> items
                        ? items.stream().map(Object::toString).toList()
                        : List.of(value.toString())));
        return new Fields(texts, Notation.PROGRAM, UUID.randomUUID());
    }

    /** Values that a person typed. The same form sent twice must come with the same id. */
    public static Fields typed(Map<String, List<String>> values, Language language, UUID newId) {
        return new Fields(values, Notation.typedIn(language), newId);
    }

    /** The id for the record these fields make. If it exists already, this is a double click. */
    public UUID newId() {
        return newId;
    }

    public boolean has(String name) {
        return !all(name).isEmpty();
    }

    /** Several values are joined by semicolons. */
    public @Nullable String optional(String name) {
        return has(name) ? String.join("; ", all(name)) : null;
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .map(value -> Normalizer.normalize(value, Normalizer.Form.NFC).strip())
                .filter(value -> !LINE_GAPS.matcher(value).replaceAll("").isEmpty())
                .toList();
    }

    /** One line of text. */
    public String text(String name, int maxLength) {
        return LINE_GAPS.matcher(paragraph(name, maxLength)).replaceAll(" ").strip();
    }

    public String paragraph(String name, int maxLength) {
        return read(name, "", value -> {
            if (UNPRINTABLE.matcher(value).find()) {
                throw new BadValue(Message.of("field_unprintable"));
            }
            if (value.length() > maxLength) {
                throw new BadValue(Message.of("field_too_long", maxLength, value.length()));
            }
            return value;
        });
    }

    public int wholeNumber(String name, int min, int max) {
        return read(name, min, value -> {
            double number = Numbers.parse(value, notation.language());
            if (number != Math.rint(number) || number < min || number > max) {
                throw new BadValue(Message.of("field_whole_number", min, max));
            }
            return (int) number;
        });
    }

    public double positiveNumber(String name, double max) {
        return read(name, max, value -> {
            double number = Numbers.parse(value, notation.language());
            if (number <= 0 || number > max) {
                throw new BadValue(Message.of("field_positive_number", max));
            }
            return number;
        });
    }

    public LocalDate date(String name, LocalDate earliest, LocalDate latest) {
        return read(name, earliest, value -> {
            LocalDate date = notation.date(value);
            if (date.isBefore(earliest) || date.isAfter(latest)) {
                throw new BadValue(Message.of("field_date_range", earliest, latest));
            }
            return date;
        });
    }

    public <E extends Enum<E>> E constant(String name, List<E> allowed) {
        return read(
                name,
                allowed.get(0),
                value -> allowed.stream()
                        .filter(constant -> constant.name().equals(value))
                        .findFirst()
                        .orElseThrow(() -> new BadValue(Message.of(
                                "field_one_of", allowed.stream().map(Enum::name).toList()))));
    }

    /** One of the offered records, by its id. A foreign id is refused like one that never existed. */
    public <T> Optional<T> oneOf(String name, List<T> offered, Function<T, ?> id) {
        return read(name, Optional.empty(), value -> Optional.of(match(value, offered, id)));
    }

    public <T> List<T> someOf(String name, List<T> offered, Function<T, ?> id) {
        try {
            return all(name).stream()
                    .distinct()
                    .map(value -> match(value, offered, id))
                    .toList();
        } catch (BadValue bad) {
            reject(name, bad.message());
            return List.of();
        }
    }

    /** Reads a required value with a parser that throws {@link BadValue}. */
    public <T> T read(String name, T standIn, Function<String, T> parser) {
        List<String> given = all(name);
        try {
            if (given.size() != 1) {
                throw new BadValue(given.isEmpty() ? Message.of("field_required") : Message.of("field_one_value"));
            }
            return parser.apply(given.get(0));
        } catch (BadValue bad) {
            reject(name, bad.message());
            return standIn;
        }
    }

    /** Whether a person typed these into a form. */
    public boolean isTyped() {
        return notation.dayFirst();
    }

    /** The language whose decimal mark the numbers are written with. */
    public Language language() {
        return notation.language();
    }

    /** A field keeps its first problem, since later ones may come from its stand-in. */
    public void reject(String name, Message message) {
        problems.putIfAbsent(name, Problem.inField(name, message));
    }

    /** Refuses any other name, so that a typo cannot lose a value. */
    public Fields only(Collection<String> known) {
        values.keySet().stream()
                .filter(name -> !known.contains(name))
                .sorted()
                .forEach(name -> reject(name, Message.of("field_unknown", known)));
        return this;
    }

    public void check() {
        if (!problems.isEmpty()) {
            throw Refusal.invalid(List.copyOf(problems.values()));
        }
    }

    public <T> T checked(T read) {
        check();
        return read;
    }

    private static <T> T match(String value, List<T> offered, Function<T, ?> id) {
        return offered.stream()
                .filter(item -> id.apply(item).toString().equals(value))
                .findFirst()
                .orElseThrow(() -> new BadValue(Message.of("field_not_offered")));
    }
}
