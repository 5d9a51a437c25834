package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.options;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import vn.truongan.text.Refusal;

class WholeFileTest {

    static Stream<Arguments> otherFiles() throws IOException {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        return Stream.of(
                Arguments.of(new byte[0], "file_empty"),
                Arguments.of(bytes("\uFEFF \r\n;;\r\n"), "file_empty"),
                Arguments.of(bytes("%PDF-1.7\n"), "file_pdf"),
                Arguments.of(new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10}, "file_image"),
                Arguments.of(new byte[] {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF, 0}, "file_image"),
                Arguments.of(bytes("<html><table>"), "file_markup"),
                Arguments.of(zip(Map.of("word/document.xml", "<document/>")), "file_not_workbook"),
                Arguments.of(noise, "file_unknown"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("otherFiles")
    void eachKindOfWrongFileHasItsOwnCause(byte[] file, String cause) {
        assertThat(problems(() -> ReadingFiles.read(file, ReadOptions.NONE))).containsExactly("null null " + cause);
    }

    static Stream<Arguments> tooLarge() {
        String header = "point" + ";E (V/m)".repeat(100) + "\n";
        return Stream.of(
                limit("too_many_bytes", () -> new byte[ReadingFiles.MAX_BYTES + 1]),
                limit(
                        "too_many_readings",
                        () -> bytes(header + ("P" + ";1".repeat(100) + "\n").repeat(20_000) + "P;1")),
                limit("too_many_channels", WholeFileTest::spectra),
                limit("too_many_passed_over", () -> bytes("point;E (V/m)\n" + "P;\n".repeat(201_000))),
                limit("too_many_rows", () -> bytes("\n".repeat(5_000_001))),
                limit("row_too_long", () -> bytes(header + ";".repeat(2_000_000))),
                limit("row_too_long", () -> workbookWith("xl/worksheets/sheet1.xml", "<a>" + "x".repeat(5_000_000))),
                limit("unzips_too_large", () -> workbookWith("xl/styles.xml", " ".repeat(13_000_000))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tooLarge")
    void limitsAreRefusedAsTooLarge(String limit, Supplier<byte[]> file) {
        Refusal refusal = refusal(() -> ReadingFiles.read(file.get(), options("frequency=900")));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
        assertThat(refusal.reason().key()).isEqualTo("intake_" + limit);
    }

    /** A hundred frequencies at each point, and one point too many. */
    private static byte[] spectra() {
        StringBuilder file = new StringBuilder("point");
        IntStream.range(0, 100).forEach(band -> file.append(";E %d MHz (V/m)".formatted(900 + band)));
        IntStream.rangeClosed(0, Points.MAX_CHANNELS / 100)
                .forEach(point -> file.append("\nP" + point + ";1".repeat(100)));
        return bytes(file.toString());
    }

    private static Arguments limit(String key, Supplier<byte[]> file) {
        return Arguments.of(key, file);
    }

    private static byte[] workbookWith(String part, String content) {
        byte[] workbook = WorkbooksTest.Format.XLSX.write(empty -> empty.createSheet("A"));
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
            parts.put(part, content);
            return zip(parts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(bytes(part.getValue()));
            }
        }
        return archive.toByteArray();
    }
}
