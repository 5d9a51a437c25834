package vn.truongan.regulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Steps 3 to 5 word for word, by brute force. */
record NaiveSum(ToDoubleFunction<Reading> share, double window) {

    double of(List<Reading> readings) {
        Map<Channel, List<Reading>> channels = readings.stream().collect(Collectors.groupingBy(Reading::channel));
        Map<Channel, Double> alone = new HashMap<>();
        channels.forEach((channel, own) -> alone.put(channel, worstRun(own, Map.of(channel, 0.0))));
        return worstRun(readings, alone);
    }

    static boolean isTimed(Reading reading) {
        return reading.time() != null && reading.position() == null;
    }

    private double worstRun(List<Reading> readings, Map<Channel, Double> alone) {
        Map<Channel, List<Reading>> spots =
                readings.stream().filter(reading -> !isTimed(reading)).collect(Collectors.groupingBy(Reading::channel));
        Map<Channel, Double> held = new HashMap<>(alone);
        spots.forEach((channel, own) -> held.put(channel, spotResult(own)));
        double worst = spots.isEmpty() ? 0 : sum(held);

        TreeMap<Long, List<Reading>> instants = readings.stream()
                .filter(NaiveSum::isTimed)
                .collect(Collectors.groupingBy(
                        reading -> reading.time().toEpochMilli(), TreeMap::new, Collectors.toList()));
        List<Long> run = new ArrayList<>();
        for (long instant : instants.keySet()) {
            run.add(instant);
            Long next = instants.higherKey(instant);
            if (next == null || (double) (next - instant) / 1000 > window) {
                worst = Math.max(worst, runResult(run, instants, alone));
                run.clear();
            }
        }
        return worst;
    }

    private double spotResult(List<Reading> readings) {
        Map<String, Double> highest = new HashMap<>();
        for (Reading reading : readings) {
            String position =
                    Objects.toString(reading.position(), "").replace(',', '.').replaceAll("[ m]", "");
            highest.merge(position, share.applyAsDouble(reading), Math::max);
        }
        double unplaced = Objects.requireNonNullElse(highest.remove(""), 0.0);
        double result = 0;
        for (double each : highest.values()) {
            result = readings.get(0).quantity().isField() ? result + each / highest.size() : Math.max(result, each);
        }
        return Math.max(result, unplaced);
    }

    private double runResult(List<Long> run, Map<Long, List<Reading>> instants, Map<Channel, Double> alone) {
        int n = run.size();
        double[] edges = new double[n + 1];
        double[] sums = new double[n];
        Map<Channel, Double> held = new HashMap<>(alone);
        for (int i = 0; i < n; i++) {
            held.putAll(instants.get(run.get(i)).stream()
                    .collect(Collectors.toMap(Reading::channel, share::applyAsDouble, Math::max)));
            edges[i] = (double) (run.get(i) - run.get(0)) / 1000;
            sums[i] = sum(held);
        }
        if (n == 1) {
            return sums[0];
        }
        double[] steps = IntStream.range(1, n)
                .mapToDouble(i -> edges[i] - edges[i - 1])
                .sorted()
                .toArray();
        int middle = steps.length / 2;
        edges[n] = edges[n - 1] + (steps.length % 2 == 1 ? steps[middle] : (steps[middle - 1] + steps[middle]) / 2);
        double length = Math.min(window, edges[n]);
        return Arrays.stream(edges)
                .flatMap(edge -> DoubleStream.of(edge, edge - length))
                .map(from -> Math.max(0, Math.min(from, edges[n] - length)))
                .map(from -> area(edges, sums, from, from + length) / length)
                .max()
                .orElseThrow();
    }

    private static double area(double[] edges, double[] sums, double from, double to) {
        double area = 0;
        for (int i = 0; i < sums.length; i++) {
            double overlap = Math.min(to, edges[i + 1]) - Math.max(from, edges[i]);
            area += overlap > 0 ? overlap * sums[i] : 0;
        }
        return area;
    }

    private static double sum(Map<Channel, Double> shares) {
        Map<Band, Double> larger = new HashMap<>();
        shares.forEach((channel, value) -> larger.merge(channel.band(), value, Math::max));
        return larger.values().stream().reduce(0.0, Double::sum);
    }
}
