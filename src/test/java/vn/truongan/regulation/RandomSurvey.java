package vn.truongan.regulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small survey drawn from a seed. Few bands, values near the limits and times on a grid make the edges likely. */
public record RandomSurvey(long seed, RuleSet rules, List<MeasuredPoint> points) {

    private static final List<Double> STEP_SECONDS = List.of(0.25, 0.5, 1.0, 10.0, 30.0, 60.0, 120.0, 360.0, 600.0);

    /** The same surveys on every run, or others with {@code -Dsurveys.seed=N}. */
    public static Stream<RandomSurvey> first(int count) {
        return new Random(Long.getLong("surveys.seed", 21)).longs(count).mapToObj(RandomSurvey::of);
    }

    public Evaluation evaluate() {
        return Evaluator.evaluate(rules, points);
    }

    RandomSurvey withReadings(UnaryOperator<List<Reading>> change) {
        return new RandomSurvey(
                seed,
                rules,
                points.stream()
                        .map(point -> new MeasuredPoint(
                                point.name(),
                                point.minutesPerDay(),
                                point.zone(),
                                point.job(),
                                change.apply(point.readings()),
                                point.sources()))
                        .toList());
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static RandomSurvey of(long seed) {
        Random random = new Random(seed);
        RuleSet rules = random.nextBoolean() ? RuleSets.QCVN_21 : pick(random, RuleSets.all());
        return new RandomSurvey(
                seed,
                rules,
                IntStream.rangeClosed(1, 1 + random.nextInt(3))
                        .mapToObj(i -> point("P" + i, rules, random))
                        .toList());
    }

    private static MeasuredPoint point(String name, RuleSet rules, Random random) {
        List<Band> bands =
                Stream.generate(() -> band(random)).limit(1 + random.nextInt(3)).toList();
        double step = pick(random, STEP_SECONDS);
        double strength = pick(random, List.of(0.002, 0.02, 0.1, 0.5, 1.5));
        List<Reading> readings = new ArrayList<>();
        for (int channels = 1 + random.nextInt(5); channels > 0; channels--) {
            Quantity quantity = pick(
                    random,
                    random.nextInt(5) > 0 ? List.of(Quantity.E, Quantity.H, Quantity.S) : List.of(Quantity.values()));
            readings.addAll(readings(new Channel(quantity, pick(random, bands)), rules, strength, step, random));
        }
        return new MeasuredPoint(
                name,
                pick(random, Arrays.asList(null, 1, 10, 20, 21, 60, 120, 121, 480, 720)),
                pick(random, Arrays.asList(null, null, Zone.FAR, Zone.NEAR)),
                pick(random, Arrays.asList(null, "a", "A", "b")),
                readings,
                random.nextInt(6) == 0
                        ? List.of(random.nextBoolean() ? band(random) : pick(random, bands))
                        : List.of());
    }

    private static Band band(Random random) {
        double one = frequency(random);
        double other = random.nextInt(3) == 0 ? frequency(random) : one;
        return new Band(Math.min(one, other), Math.max(one, other));
    }

    private static double frequency(Random random) {
        return pick(
                random,
                random.nextBoolean()
                        ? NaiveLimits.EDGES
                        : List.of(0.05, 0.5, 5.0, 27.12, 900.0, 2450.0, 9400.0, 60_000.0));
    }

    private static List<Reading> readings(Channel channel, RuleSet rules, double strength, double step, Random random) {
        Quantity quantity = channel.quantity();
        double limit = rules.limit(quantity, channel.band()).map(Limit::value).orElse(10.0);
        double timedPart = pick(random, List.of(0.0, 0.8, 1.0));
        Bound oddBound = pick(
                random,
                List.of(Bound.EXACT, Bound.EXACT, Bound.EXACT, Bound.EXACT, Bound.BELOW, Bound.BELOW, Bound.ABOVE));
        List<Reading> readings = new ArrayList<>();
        for (int count = 1 + random.nextInt(timedPart == 0 ? 4 : 12); count > 0; count--) {
            boolean timed = random.nextDouble() < timedPart;
            double share = strength * pick(random, List.of(0.0, 1.0, random.nextDouble(), 2 * random.nextDouble()));
            readings.add(new Reading(
                    quantity,
                    channel.band(),
                    limit * quantity.valueOfPower(share),
                    quantity.baseUnit(),
                    random.nextBoolean() ? oddBound : Bound.EXACT,
                    timed ? null : pick(random, Arrays.asList(null, "0,5 m", "0.5m", "1", "1,5 m", "tâm")),
                    timed || random.nextInt(4) == 0
                            ? Shorthand.START.plusMillis((long) (1000 * step * random.nextInt(20)))
                            : null));
        }
        return readings;
    }
}
