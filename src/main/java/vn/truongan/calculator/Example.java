package vn.truongan.calculator;

import static vn.truongan.calculator.GridColumn.FREQUENCY;
import static vn.truongan.calculator.GridColumn.MINUTES;
import static vn.truongan.calculator.GridColumn.POINT;
import static vn.truongan.calculator.GridColumn.POSITION;
import static vn.truongan.calculator.GridColumn.QUANTITY;
import static vn.truongan.calculator.GridColumn.TIME;
import static vn.truongan.calculator.GridColumn.UNIT;
import static vn.truongan.calculator.GridColumn.VALUE;
import static vn.truongan.calculator.GridColumn.ZONE;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.web.Address;

/** Readings to try with one click. The CODAN's value is from a real survey in Thái Bình; the rest is invented. */
record Example(Message title, Address address) {

    static List<Example> all(Language language) {
        return List.of(
                new Rows(language)
                        .reading(Quantity.S, new Band(3, 30), 48.6, Unit.MICROWATT_PER_CM2)
                        .with(POINT, Message.of("calculator_example_codan_point"))
                        .with(MINUTES, 180)
                        .titled(Message.of("calculator_example_codan")),
                new Rows(language)
                        .reading(Quantity.E, Band.at(900), 2.4, Unit.V_PER_M)
                        .with(POINT, Message.of("calculator_example_mast_point"))
                        .with(MINUTES, 480)
                        .reading(Quantity.E, Band.at(1800), 3.1, Unit.V_PER_M)
                        .reading(Quantity.E, Band.at(2100), 1.7, Unit.V_PER_M)
                        .titled(Message.of("calculator_example_mast")),
                new Rows(language)
                        .reading(Quantity.E, Band.at(27.12), 38, Unit.V_PER_M)
                        .with(POINT, Message.of("calculator_example_welder_point"))
                        .with(ZONE, Zone.NEAR.name())
                        .with(POSITION, "50 cm")
                        .reading(Quantity.E, Band.at(27.12), 66, Unit.V_PER_M)
                        .with(POSITION, "100 cm")
                        .reading(Quantity.E, Band.at(27.12), 47, Unit.V_PER_M)
                        .with(POSITION, "150 cm")
                        .titled(Message.of("calculator_example_welder")),
                log(language, 20, 35, 80, 72, 30, 15));
    }

    private static Example log(Language language, int... everyThreeMinutes) {
        Rows rows = new Rows(language);
        for (int i = 0; i < everyThreeMinutes.length; i++) {
            rows.reading(Quantity.E, Band.at(100), everyThreeMinutes[i], Unit.V_PER_M)
                    .with(TIME, LocalTime.of(9, 0).plusMinutes(3L * i));
        }
        return rows.titled(Message.of("calculator_example_log"));
    }

    private static final class Rows {

        private final Language language;
        private Address address = new Address(CalculatorPages.PATH, Map.of());
        private int row;

        Rows(Language language) {
            this.language = language;
        }

        Rows reading(Quantity quantity, Band band, double value, Unit unit) {
            row++;
            return with(QUANTITY, quantity.name())
                    .with(FREQUENCY, Wording.band(band))
                    .with(VALUE, value)
                    .with(UNIT, unit.symbol());
        }

        Rows with(GridColumn column, Object value) {
            address = address.with(column.nameIn(row), Formats.write(value, language));
            return this;
        }

        Example titled(Message title) {
            return new Example(title, address);
        }
    }
}
