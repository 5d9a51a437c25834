package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.options;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;
import static vn.truongan.intake.Uploads.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Catalogue;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class ReadOptionsTest {

    @Test
    void parametersFillGapsOnly() {
        assertThat(readings("Frequency;E;H\n400;1;2 mA/m", "point=P", "frequency=900", "unit=kV/m, A/m, kHz"))
                .containsExactly("P E 0.4 MHz 1 kV/m", "P H 0.4 MHz 2 mA/m");
    }

    @Test
    void aRefusalNamesTheParameterThatWouldSettleIt() {
        assertThat(refusal(() -> read("Time;E;H (A/m);S (W/m2)\n08:00;1;1.500;2\n08:01;1;1;3"))
                        .problems())
                .extracting(
                        problem -> problem.message().in(Language.VIETNAMESE).replaceAll(".*tham số “(\\w+)”.*", "$1"))
                .containsExactlyInAnyOrder("point", "frequency", "unit", "decimal");
    }

    @Test
    void badParametersAreRefusedTogether() {
        assertThat(problems(() ->
                        options("decimal=dot", "frequency=50 Hz", "minutesPerDay=0", "floor=0,1", "unit=V/m;kV/m")))
                .containsExactly(
                        "null decimal decimal_unknown",
                        "null frequency frequency_mains",
                        "null minutesPerDay minutes_out_of_range",
                        "null floor not_a_floor",
                        "null unit units_compete");
    }

    @Test
    void aMissingFrequencyIsTheSpanOfTheTransmitters() {
        ReadOptions options = ReadOptions.NONE.withTransmitterBands(
                name -> name.equals("P") ? List.of(Band.at(900), new Band(3, 30)) : List.of());
        Import imported = ReadingFiles.read(bytes("point;E (V/m)\nP;5"), options);

        assertThat(lines(imported.points())).containsExactly("P E 3–900 MHz 5 V/m");
        assertThat(imported.assumptions())
                .containsExactly(new Assumption("P", AssumptionKind.FREQUENCY_FROM_TRANSMITTERS, "3–900 MHz"));
        assertThat(problems(() -> ReadingFiles.read(bytes("point;E (V/m)\nP;5\nQ;5"), options)))
                .containsExactly("3 frequency frequency_missing");
    }

    @Test
    void notDetectedIsBelowTheFloorOfTheProbeThatCoversIt() {
        ReadOptions options = ReadOptions.NONE.withFloors(List.of(
                new Floor(2, Unit.V_PER_M, new Band(0.003, 1)), new Floor(0.2, Unit.V_PER_M, new Band(1, 3000))));
        Import imported = ReadingFiles.read(bytes("point;f (MHz);E\nP;900;KPH"), options);

        assertThat(lines(imported.points())).containsExactly("P E 900 MHz <0.2 V/m");
        assertThat(imported.assumptions()).containsExactly(new Assumption("P", AssumptionKind.BELOW_FLOOR, "0.2 V/m"));
    }

    @Test
    void severalFilesMakeOneSurvey() {
        Import first = read("Title\npoint;E (V/m);minutes\nP;1;30", "frequency=900");
        Import merged = Imports.merge(List.of(first, read("point;H (A/m)\nQ;2\np;3", "frequency=27")));

        assertThat(lines(merged.points())).containsExactly("P E 900 MHz 1 V/m", "P H 27 MHz 3 A/m", "Q H 27 MHz 2 A/m");
        assertThat(passedOver(merged)).containsExactly("1 TITLE");
        assertThat(problems(
                        () -> Imports.merge(List.of(first, read("point;E (V/m);minutes\nP;1;40", "frequency=900")))))
                .containsExactly("null minutesPerDay minutes_differ");
    }

    @Test
    void everyConstantHasItsLabels() {
        List<String> keys = Stream.of(PassOverReason.values(), AssumptionKind.values(), ColumnRole.values())
                .flatMap(Arrays::stream)
                .map(constant -> Message.label(constant).key())
                .toList();

        for (Language language : Language.values()) {
            assertThat(Catalogue.keys(language)).containsAll(keys);
        }
    }
}
