package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeterLogsTest {

    private static final String EXPOM = """
            Device Name:\tExpoM-RF4
            Sensitivity:\tUp to 6 V/m

            Date&Time\tSEQ\t98.5 MHz (RMS)\t915 MHz (RMS)\t98.5 MHz (PEAK)\t98.5 MHz (6MIN AVG)\tTotal (RMS)
            Band Width\t\t35 MHz\t35 MHz
            03/04/2026 08:00:00\t1\t1.250\t6.0000\t9.1\t\0\t6.1
            ==========
            ExpoM-RF4 - Measurement Data Log\t4.0
            """;
    private static final String WAVECONTROL = """
            Wavecontrol MonitEM data
            Date: 03/04/2026 13:00:00
            Frecuencies: 100kHz-3GHz
            Units: V/m
            Date:,Time,Value,GPGGA
            2026/03/04,08:00:00,0.50,$GPGGA,,*00
            2026/03/04,08:00:00,1.25,$GPGGA,,*00
            """;
    private static final String NARDA = """
            #BM MES=9.99; ; V/m*
            #BM PRB=EP-1B-01:01.01.26; V/m:100.00:150.00:0.25:S*
            Erasing Mobile Flash
            MES=0.00; ; ; ; V/m; 3.60V; ;1.00;2.00;3.00;25.00;60.00 -->04/03/26 08:00:00*;
            MES=1.25; ; ; ; V/m; 3.60V; ;1.00;2.00;3.00;25.00;60.00 -->04/03/26 08:00:01*;
            MES=150.00; ; ; ; V/m; 3.60V; ;1.00;2.00;3.00;25.00;60.00 -->04/03/26 08:00:02*;
            """;

    @Test
    void expomGivesItsRmsBandsWithTheMonthFirst() {
        Import imported = read(EXPOM, "point=P");

        assertThat(lines(imported.points()))
                .containsExactly(
                        "P E 98.5 MHz 1.25 V/m 2026-03-04T01:00:00Z", "P E 915 MHz >6 V/m 2026-03-04T01:00:00Z");
        assertThat(imported.assumptions()).containsExactly(new Assumption("P", AssumptionKind.ABOVE_RANGE, "6 V/m"));
    }

    @Test
    void wavecontrolGivesItsOwnBand() {
        assertThat(readings(WAVECONTROL, "point=P", "frequency=900"))
                .containsExactly(
                        "P E 0.1–3000 MHz 0.5 V/m 2026-03-04T01:00:00Z",
                        "P E 0.1–3000 MHz 1.25 V/m 2026-03-04T01:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\r\n", "\r", "\n"})
    void nardaIsBoundedByItsProbe(String lineEnd) {
        Import imported = read(NARDA.replace("\n", lineEnd), "point=P", "frequency=900 MHz");

        assertThat(lines(imported.points()))
                .containsExactly(
                        "P E 900 MHz <0.25 V/m 2026-03-04T01:00:00Z",
                        "P E 900 MHz 1.25 V/m 2026-03-04T01:00:01Z",
                        "P E 900 MHz >150 V/m 2026-03-04T01:00:02Z");
        assertThat(passedOver(imported)).containsExactly("1 METER_MESSAGE", "2 METER_MESSAGE", "3 METER_MESSAGE");
    }

    @Test
    void aLogAsksForWhatItLacks() {
        assertThat(problems(NARDA)).containsExactly("null point meter_point", "null frequency meter_frequency");
        assertThat(ReadingFiles.columns(bytes(EXPOM))).isEmpty();
    }

    static Stream<Arguments> damaged() {
        return Stream.of(
                Arguments.of(EXPOM + "03/04/2026 08:00:07\t2\t1.2", "9 null meter_record"),
                Arguments.of(EXPOM.replace("03/04", "25/03"), "6 null meter_time"),
                Arguments.of(EXPOM.replace("Sensitivity", "Gain"), "6 null meter_header"),
                Arguments.of(WAVECONTROL.replace("1.25", "1,25"), "7 null meter_record"),
                Arguments.of(WAVECONTROL.replace("1.25", "OVER"), "7 Value not_a_number"),
                Arguments.of(WAVECONTROL.replace("Units", "Notes"), "6 null meter_header"),
                Arguments.of(NARDA + "MES=70.0", "7 null meter_record"),
                Arguments.of(NARDA.replace("1.25; ; ;", "1.25; 0.5; 70;"), "5 null meter_record"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damaged")
    void aDamagedRecordIsNeverSkipped(String log, String problem) {
        assertThat(problems(log, "point=P", "frequency=900")).containsExactly(problem);
    }
}
