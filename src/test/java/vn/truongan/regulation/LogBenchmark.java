package vn.truongan.regulation;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to judge one point's log. Run it with {@code mvn -Pbenchmark}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"})
public class LogBenchmark {

    @Param({"100000", "1000000"})
    public int readings;

    /** One is a broadband probe; forty is an exposimeter that logs its bands together. */
    @Param({"1", "40"})
    public int bands;

    private List<MeasuredPoint> points;

    @Setup
    public void writeLog() {
        Random random = new Random(21);
        List<Band> tuned =
                IntStream.range(0, bands).mapToObj(i -> Band.at(900 + 50 * i)).toList();
        List<Reading> log = IntStream.range(0, readings)
                .mapToObj(i -> new Reading(
                        Quantity.E,
                        tuned.get(i % bands),
                        random.nextDouble(),
                        Unit.V_PER_M,
                        Bound.EXACT,
                        null,
                        Shorthand.START.plusSeconds(i / bands)))
                .toList();
        points = List.of(new MeasuredPoint("P", 480, null, null, log, List.of()));
    }

    @Benchmark
    public Evaluation evaluate() {
        return Evaluator.evaluate(RuleSets.QCVN_21, points);
    }
}
