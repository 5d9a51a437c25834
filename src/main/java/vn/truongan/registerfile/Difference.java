package vn.truongan.registerfile;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Zone;
import vn.truongan.site.TransmitterKind;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** A value before and after, as a program would write it: a province's code, a band in MHz, an ISO date. */
public record Difference(
        RegisterColumn column,
        @Nullable String before,
        @Nullable String after) {

    static Difference of(RegisterColumn column, @Nullable Object before, @Nullable Object after) {
        return new Difference(column, write(before), write(after));
    }

    public Message label() {
        return column == RegisterColumn.FREQUENCY ? Message.of("term_frequency") : Message.label(column);
    }

    public Message was() {
        return show(before);
    }

    public Message becomes() {
        return show(after);
    }

    private Message show(@Nullable String value) {
        if (value == null) {
            return Message.of("import_no_value");
        }
        Object shown = switch (column) {
            case PROVINCE -> Province.of(value).name();
            case KIND -> TransmitterKind.valueOf(value);
            case ZONE -> Zone.valueOf(value);
            case POWER -> Double.valueOf(value);
            case IN_SERVICE -> LocalDate.parse(value);
            case FREQUENCY -> Wording.band(Frequencies.parse(value, Language.ENGLISH));
            default -> value;
        };
        return Message.of("verbatim", shown);
    }

    private static @Nullable String write(@Nullable Object value) {
        if (value instanceof Band band) {
            return write(band.fromMHz()) + (band.singleFrequency() ? "" : "-" + write(band.toMHz()));
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Province province) {
            return province.code();
        }
        return value == null || value.equals("") ? null : value.toString();
    }
}
