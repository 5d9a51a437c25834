package vn.truongan.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.storage.Condition;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Refusal;

/** The days that a list is narrowed to by {@code from} and {@code to} in its address. Both ends count. */
public record DayRange(@Nullable LocalDate from, @Nullable LocalDate to) {

    private static final LocalDate LATEST = LocalDate.of(2199, 12, 31);

    public static DayRange of(ListRequest list) {
        return new DayRange(day(list, "from"), day(list, "to"));
    }

    public Condition holdsFor(String column) {
        return Condition.ALWAYS
                .and(column + " >= :firstDay", "firstDay", from)
                .and(column + " <= :lastDay", "lastDay", to);
    }

    /** The address of a list, narrowed to these days. */
    public Address narrow(Address list) {
        Address start = from == null ? list : list.with("from", Formats.date(from));
        return to == null ? start : start.with("to", Formats.date(to));
    }

    private static @Nullable LocalDate day(ListRequest list, String name) {
        return list.filter(name, typed -> {
            Fields fields = Fields.typed(Map.of(name, List.of(typed)), Language.VIETNAMESE, UUID.randomUUID());
            try {
                return Optional.of(fields.checked(fields.date(name, LocalDate.EPOCH, LATEST)));
            } catch (Refusal notADay) {
                return Optional.empty();
            }
        });
    }
}
