package vn.truongan.local.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;

/** A lab's spreadsheet of invented readings. */
final class Sheet {

    /** The annex's three heights, with the field growing towards the head. */
    private static final Map<String, Double> SHARE_BY_HEIGHT =
            new TreeMap<>(Map.of("0.5 m", 0.82, "1 m", 1.0, "1.5 m", 1.12));

    private final StringBuilder rows = new StringBuilder("point,quantity,frequency_mhz,position,value,unit\n");

    Sheet electric(String point, String mhz, double voltsPerMetre) {
        return add(point, Quantity.E, mhz, voltsPerMetre, Unit.V_PER_M);
    }

    Sheet nearField(String point, String mhz, double voltsPerMetre, double amperesPerMetre) {
        return electric(point, mhz, voltsPerMetre).add(point, Quantity.H, mhz, amperesPerMetre, Unit.A_PER_M);
    }

    Sheet density(String point, String mhz, double microwattsPerSquareCm) {
        return add(point, Quantity.S, mhz, microwattsPerSquareCm, Unit.MICROWATT_PER_CM2);
    }

    String csv() {
        return rows.toString();
    }

    private Sheet add(String point, Quantity quantity, String mhz, double typical, Unit unit) {
        SHARE_BY_HEIGHT.forEach((height, share) -> {
            String value = BigDecimal.valueOf(typical * share)
                    .round(new MathContext(3))
                    .toPlainString();
            rows.append(CSVFormat.DEFAULT.format(point, quantity, mhz, height, value, unit.symbol()))
                    .append('\n');
        });
        return this;
    }
}
