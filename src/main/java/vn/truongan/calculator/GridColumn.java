package vn.truongan.calculator;

import java.util.List;
import java.util.stream.Stream;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;

/** The fields of one typed reading. The longest texts keep a full grid within the server's limit on an address. */
enum GridColumn {
    POINT("point", 30),
    QUANTITY("quantity", 0),
    FREQUENCY("frequency", 20),
    VALUE("value", 12),
    UNIT("unit", 0),
    MINUTES("minutesPerDay", 4),
    POSITION("position", 10),
    TIME("time", 19),
    ZONE("zone", 0),
    JOB("job", 20);

    private final String key;
    private final int maxLength;

    GridColumn(String key, int maxLength) {
        this.key = key;
        this.maxLength = maxLength;
    }

    /** As {@link vn.truongan.intake.TypedReadings} names it. */
    String key() {
        return key;
    }

    /** Its parameter in a row, counted from 1. */
    String nameIn(int row) {
        return key + row;
    }

    Message label() {
        return Message.of("calculator_field_" + key);
    }

    /** 0 for a list. */
    int maxLength() {
        return maxLength;
    }

    /** Whether it is folded away until it is used. */
    boolean isRare() {
        return compareTo(POSITION) >= 0;
    }

    /** Empty for a field that is typed. */
    List<Choice> choices() {
        return switch (this) {
            case QUANTITY -> Choice.of(List.of(Quantity.values()));
            case UNIT ->
                Stream.of(Unit.values())
                        .map(unit -> Choice.of(unit.symbol(), unit.symbol()))
                        .toList();
            case ZONE -> Choice.of(List.of(Zone.values()));
            default -> List.of();
        };
    }
}
