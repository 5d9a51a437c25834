package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.sample;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Refusal;

class SamplesTest {

    private static final String TALL = new String(sample("thai-binh-tall.csv"), StandardCharsets.UTF_8);
    private static final String WIDE = new String(sample("thai-binh-wide.csv"), StandardCharsets.UTF_8).substring(1);

    @Test
    void bothSheetsHoldTheSameSurvey() {
        Import wide = ReadingFiles.read(sample("thai-binh-wide.csv"), ReadOptions.NONE);

        assertThat(wide.points()).hasSize(16).isEqualTo(read(TALL).points());
        assertThat(lines(wide.points())).hasSize(32).contains("CODAN - lúc phát sóng S 3–30 MHz 48.6 µW/cm²");
        assertThat(passedOver(wide)).containsExactly("1 TITLE", "2 EMPTY_ROW", "20 LIMIT_ROW");
        assertThat(wide.assumptions()).isEmpty();
        assertThat(Evaluator.evaluate(RuleSets.QCVN_21, wide.points()).points())
                .filteredOn(point -> point.verdict() != Verdict.COMPLIANT)
                .extracting(PointResult::point, PointResult::verdict)
                .containsExactly(tuple("CODAN - lúc phát sóng", Verdict.EXCEEDED));
    }

    static Stream<Arguments> savedOtherwise() {
        return Stream.of(
                Arguments.of("UTF-16 with a mark", WIDE.getBytes(StandardCharsets.UTF_16)),
                Arguments.of(
                        "Excel's Unicode text",
                        ("\uFEFF" + WIDE.replace(';', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-16 without a mark", TALL.getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("Windows-1258", windows1258(WIDE)),
                Arguments.of("decomposed", bytes(Normalizer.normalize(WIDE, Normalizer.Form.NFD))),
                Arguments.of("CR", bytes(TALL.replace("\r", "").replace('\n', '\r'))),
                Arguments.of("a separator line", bytes("sep=;\r\n" + WIDE)),
                Arguments.of("trailing separators", bytes(WIDE.replace("\r\n", ";\r\n") + "\r\n;;;;\r\n  \r\n")),
                Arguments.of(
                        "spaces after separators",
                        bytes(TALL.replace("\",", "\", ").replace("\n\"", "\n \""))),
                Arguments.of("no-break spaces", bytes(WIDE.replace(' ', '\u00A0'))),
                Arguments.of(
                        "full-width signs",
                        bytes(WIDE.replace('(', '（').replace(')', '）').replace("48,60", "４８,６０"))),
                Arguments.of(
                        "control characters",
                        bytes(WIDE.replace("CODAN", "\u001B[31mCODAN\u001B[0m").replace("sóng;", "sóng\0;"))),
                Arguments.of("a code fence", bytes("```csv\n" + TALL + "\n```\n")),
                Arguments.of("a total", bytes(TALL.strip() + "\nTotal,,,131.10,,12120")),
                Arguments.of("a row of dashes for units", bytes(TALL.replaceFirst("\n", "\n,,,-,,-\n"))),
                Arguments.of("a row of groups", bytes("Details,,,Values,,\n" + TALL)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedOtherwise")
    void howASheetWasSavedChangesNothing(String way, byte[] file) {
        assertThat(ReadingFiles.read(file, ReadOptions.NONE).points())
                .isEqualTo(read(TALL).points());
    }

    @Test
    void damagedBytesAreReadOrRefusedAndNothingElse() {
        Random random = new Random(21);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] file = bytes(i % 2 == 0 ? TALL : WIDE);
            random.ints(3, 0, file.length).forEach(at -> file[at] = (byte) random.nextInt(256));
            try {
                assertThat(ReadingFiles.read(file, ReadOptions.NONE).points())
                        .allSatisfy(point -> assertThat(point.name()).doesNotContainPattern("[\\p{Cc}\\uFFFD]"));
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 499);
    }

    /** That code page has ă, â, ê, ô, ơ and ư, and writes the tone after them. */
    private static byte[] windows1258(String text) {
        String tonesApart = Pattern.compile("(\\p{L})(\\p{M}+)")
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll(letter -> Normalizer.normalize(
                                letter.group(1) + letter.group(2).replaceAll("[^\\u0302\\u0306\\u031B]", ""),
                                Normalizer.Form.NFC)
                        + letter.group(2).replaceAll("[\\u0302\\u0306\\u031B]", ""));
        return tonesApart.getBytes(Charset.forName("windows-1258"));
    }
}
