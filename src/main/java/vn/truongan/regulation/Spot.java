package vn.truongan.regulation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Step 3: what the spot readings of one channel come to, as a {@linkplain Quantity#power power}. */
record Spot(double power, int positions, boolean averaged) {

    static Spot of(Quantity quantity, List<Reading> readings, Outlook outlook) {
        Map<String, Double> byPosition = new TreeMap<>();
        double unplaced = 0;
        for (Reading reading : readings) {
            String position = reading.position();
            if (position == null) {
                unplaced = Math.max(unplaced, outlook.power(reading));
            } else {
                byPosition.merge(Positions.key(position), outlook.power(reading), Math::max);
            }
        }
        DoubleStream powers = byPosition.values().stream().mapToDouble(Double::doubleValue);
        double placed = (quantity.isField() ? powers.average() : powers.max()).orElse(0);
        boolean averaged = quantity.isField() && byPosition.size() > 1 && placed >= unplaced;
        return new Spot(Math.max(placed, unplaced), byPosition.size(), averaged);
    }
}
