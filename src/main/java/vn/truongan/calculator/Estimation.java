package vn.truongan.calculator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Numbers;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.estimate.Emitter;
import vn.truongan.regulation.estimate.Estimate;
import vn.truongan.text.Message;

/**
 * An estimate in words and rounded figures. Distances are rounded up, away from the antenna.
 *
 * @param atDistance the power density at a distance, if one was asked about
 */
record Estimation(Emitter emitter, Estimate estimate, Estimate.@Nullable Distance atDistance) {

    static final String GAIN = "gainDbi";
    static final String DUTY = "dutyPercent";
    static final String REFLECTION = "reflection";

    /** A half-wave dipole that never stops, over reflecting ground. */
    static final Map<String, Object> DEFAULTS = Map.of(GAIN, 2.15, DUTY, 100, REFLECTION, Ground.REFLECTS);

    private static final double SHORTEST_M = 0.01;
    private static final double LONGEST_M = 100_000;
    private static final double LEAST_DUTY_PERCENT = 0.0001;
    private static final MathContext ROUNDED_UP = new MathContext(3, RoundingMode.UP);

    enum Ground {
        REFLECTS,
        IGNORED
    }

    /** Where the power density falls to one threshold. */
    record Row(Message threshold, Message density, Message distance, boolean inFarField) {}

    /** Reads the rest of the form, and refuses if anything in it was wrong. */
    static Estimation read(Band band, double powerW, Fields fields) {
        double gain = between(fields, GAIN, Emitter.MIN_GAIN_DBI, Emitter.MAX_GAIN_DBI);
        double duty = between(fields, DUTY, LEAST_DUTY_PERCENT, 100) / 100;
        Ground ground = fields.constant(REFLECTION, List.of(Ground.values()));
        Double size = optionalLength(fields, "antennaSizeM", Emitter.MAX_ANTENNA_SIZE_M);
        Double metres = optionalLength(fields, "distanceM", LONGEST_M);
        fields.check();
        Emitter emitter = new Emitter(band, powerW, duty, gain, ground == Ground.REFLECTS, size);
        return new Estimation(
                emitter,
                Estimate.of(RuleSets.QCVN_21, emitter),
                metres == null
                        ? null
                        : new Estimate.Distance(emitter.densityAt(metres), metres, emitter.inFarFieldAt(metres)));
    }

    /** The limit, then the daily steps, from the antenna outwards. */
    public List<Row> rows() {
        Stream<Row> limit =
                Stream.ofNullable(estimate.toLimit()).map(distance -> row(Message.of("estimator_limit"), distance));
        Stream<Row> steps = estimate.toSteps().stream()
                .sorted(Comparator.comparingInt(Estimate.StepDistance::minutes))
                .map(step -> row(Message.of("estimator_step", Wording.minutes(step.minutes())), step.distance()));
        return Stream.concat(limit, steps).toList();
    }

    public Message basis() {
        return Message.of(
                "estimator_basis",
                emitter.powerW(),
                Wording.band(emitter.band()),
                emitter.gainDbi(),
                emitter.duty() * 100,
                emitter.groundReflection() ? Ground.REFLECTS : Ground.IGNORED);
    }

    public List<Message> warnings() {
        boolean holds = rows().stream().allMatch(Row::inFarField) && (atDistance == null || atDistance.inFarField());
        return holds ? List.of() : List.of(Message.of("estimator_near_field", metres(estimate.farFieldFromM())));
    }

    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (atDistance != null) {
            notes.add(Message.of(
                    atDistance.inFarField() ? "estimator_at_distance" : "estimator_at_near_distance",
                    Message.of("estimator_metres", atDistance.metres()),
                    Wording.density(atDistance.density())));
        }
        if (estimate.toSteps().isEmpty()) {
            notes.add(Message.of("estimator_no_steps"));
        }
        notes.add(Message.of(
                emitter.antennaSizeM() == null ? "estimator_size_assumed" : "estimator_size_given",
                metres(estimate.farFieldFromM())));
        return notes;
    }

    private static Row row(Message threshold, Estimate.Distance distance) {
        return new Row(
                threshold, Wording.density(distance.density()), metres(distance.metres()), distance.inFarField());
    }

    private static Message metres(double metres) {
        return Message.of(
                "estimator_metres",
                BigDecimal.valueOf(Math.max(metres, SHORTEST_M)).round(ROUNDED_UP));
    }

    private static @Nullable Double optionalLength(Fields fields, String name, double longest) {
        return fields.has(name) ? between(fields, name, SHORTEST_M, longest) : null;
    }

    private static double between(Fields fields, String name, double least, double most) {
        return fields.read(name, most, text -> {
            double number = Numbers.parse(text, fields.language());
            if (number < least || number > most) {
                throw new BadValue(Message.of("estimator_between", least, most));
            }
            return number;
        });
    }
}
