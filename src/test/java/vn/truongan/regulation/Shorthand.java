package vn.truongan.regulation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a point on one line, for tables of cases: {@code "NEAR; 90 min; E 3-30 <61 V/m @1.5m; H 27 0.1 t60"}.
 *
 * <p>A reading is a quantity, a band in MHz and a value, then perhaps a unit, {@code @position} and {@code tSECONDS}.
 * Other parts are a zone, {@code N min}, {@code job NAME} and {@code source BAND}.
 */
public final class Shorthand {

    public static final Instant START = Instant.parse("2026-03-09T01:00:00Z");

    private static final Pattern READING =
            Pattern.compile("(\\w+) (\\S+) ([<>]?)(\\S+)(?: ([^@t]\\S*))?(?: @(.+?))?(?: t([\\d.]+))?");

    private Shorthand() {}

    /** Under QCVN 21. */
    public static PointResult judge(String point) {
        return judge(RuleSets.QCVN_21, point);
    }

    public static PointResult judge(RuleSet rules, String point) {
        return Evaluator.evaluate(rules, points(point)).points().get(0);
    }

    /** Points are separated by {@code &}. */
    public static List<MeasuredPoint> points(String text) {
        String[] points = text.split("&", -1);
        return IntStream.range(0, points.length)
                .mapToObj(i -> point("P" + (i + 1), points[i]))
                .toList();
    }

    public static Band band(String text) {
        String[] edges = text.split("-", -1);
        return new Band(Double.parseDouble(edges[0]), Double.parseDouble(edges[edges.length - 1]));
    }

    public static Reading reading(String text) {
        Matcher parts = READING.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a reading: " + text);
        }
        Quantity quantity = Quantity.valueOf(parts.group(1));
        return new Reading(
                quantity,
                band(parts.group(2)),
                Double.parseDouble(parts.group(4)),
                parts.group(5) == null ? quantity.baseUnit() : unit(parts.group(5)),
                Map.of("", Bound.EXACT, "<", Bound.BELOW, ">", Bound.ABOVE).get(parts.group(3)),
                parts.group(6),
                parts.group(7) == null ? null : START.plus(Duration.parse("PT" + parts.group(7) + "S")));
    }

    static Unit unit(String symbol) {
        return Stream.of(Unit.values())
                .filter(unit -> unit.symbol().equals(symbol.replace('2', '²')))
                .findFirst()
                .orElseThrow();
    }

    private static MeasuredPoint point(String name, String text) {
        Integer minutes = null;
        Zone zone = null;
        String job = null;
        List<Reading> readings = new ArrayList<>();
        List<Band> sources = new ArrayList<>();
        for (String part : text.strip().split("; ", -1)) {
            if (part.endsWith(" min")) {
                minutes = Integer.valueOf(part.replace(" min", ""));
            } else if (part.equals("NEAR") || part.equals("FAR")) {
                zone = Zone.valueOf(part);
            } else if (part.startsWith("job ")) {
                job = part.replace("job ", "");
            } else if (part.startsWith("source ")) {
                sources.add(band(part.replace("source ", "")));
            } else {
                readings.add(reading(part));
            }
        }
        return new MeasuredPoint(name, minutes, zone, job, readings, sources);
    }
}
