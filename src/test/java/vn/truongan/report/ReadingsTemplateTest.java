package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.intake.ReadOptions;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Shorthand;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterKind;
import vn.truongan.site.TransmitterView;
import vn.truongan.text.Refusal;

/** What a lab types into the template is what the reader of files finds there. */
class ReadingsTemplateTest {

    private static final UUID ID = new UUID(0, 0);
    private static final LocalDate DAY = LocalDate.of(2026, 3, 9);

    private final byte[] template = template(
            point("Bàn trực", 180, Zone.NEAR, "Điện báo viên", new Band(3, 30), Band.at(2412.125)),
            point("Máy hàn", 90, Zone.FAR, null, Band.at(1.575)),
            point("Cổng", null, null, null));

    @Test
    void everyValueKeepsItsPointFrequencyQuantityAndHeight() throws IOException {
        List<MeasuredPoint> points = read(filled());

        assertThat(points)
                .extracting(MeasuredPoint::name, MeasuredPoint::minutesPerDay, MeasuredPoint::zone, MeasuredPoint::job)
                .containsExactly(
                        tuple("Bàn trực", 180, Zone.NEAR, "Điện báo viên"),
                        tuple("Máy hàn", 90, Zone.FAR, null),
                        tuple("Cổng", null, null, null),
                        tuple("Vị trí mới", 30, null, null));
        assertThat(points.stream().flatMap(point -> point.readings().stream()))
                .containsExactlyElementsOf(Stream.of(
                                "E 3-30 1.125 V/m @0,5m",
                                "E 3-30 2 V/m @1m",
                                "E 3-30 3 V/m @1,5m",
                                "H 3-30 0.01 A/m @0,5m",
                                "H 3-30 0.02 A/m @1m",
                                "H 3-30 0.03 A/m @1,5m",
                                "S 3-30 7 µW/cm² @0,5m",
                                "S 3-30 8 µW/cm² @1m",
                                "S 3-30 9 µW/cm² @1,5m",
                                "S 2412.125 <0.1 µW/cm² @1m",
                                "E 1.575 40 V/m @0,5m",
                                "E 900 0 V/m @1,5m",
                                "E 27.12 5 V/m @0,5m")
                        .map(ReadingsTemplateTest::reading)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"0, Bàn trực, 3-30", "1, Bàn trực, 2412.125", "2, Máy hàn, 1.575"})
    void rowsLeftEmptyGiveNothing(int row, String name, String band) throws IOException {
        assertThat(read(Filling.of(template).values(row, 1, 12.5).save()))
                .extracting(MeasuredPoint::name, MeasuredPoint::readings)
                .containsExactly(tuple(name, List.of(reading("E " + band + " 12.5 V/m @1m"))));
    }

    @Test
    void aLabMayChangeAUnitAndAddAColumn() throws IOException {
        Filling filling = Filling.of(template).values(2, 3, 0.2);
        Sheet sheet = filling.workbook().getSheetAt(0);
        sheet.getRow(4).createCell(10).setCellValue("Cường độ từ trường (µT)");
        sheet.getRow(4).createCell(16).setCellValue("Dòng điện tiếp xúc (mA)");
        sheet.getRow(8).createCell(16).setCellValue(12);

        assertThat(read(filling.save()).get(0).readings())
                .containsExactly(reading("H 1.575 0.2 µT @0,5m"), Shorthand.reading("I_CONTACT 1.575 12 mA"));
    }

    @Test
    void anEmptyTemplateIsRefused() {
        assertThatThrownBy(() -> read(template)).isInstanceOf(Refusal.class);
    }

    @Test
    void aPointWithNoFrequencyDoesNotBorrowTheOneAbove() throws IOException {
        byte[] file = Filling.of(template).values(2, 0, 1).values(3, 0, 1).save();

        assertThatThrownBy(() -> read(file)).hasMessageContaining("intake_frequency_missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "12", "Tổng đài", "Giám đốc", "Vị trí đo", "A; B, C", "<b> & 工場"})
    void anOddNameIsStillAPoint(String name) throws IOException {
        byte[] odd = template(point("First", 60, null, null, Band.at(900)), point(name, 60, null, null, Band.at(900)));

        assertThat(read(Filling.of(odd).values(0, 0, 2).values(1, 0, 1).save()))
                .extracting(MeasuredPoint::name)
                .containsExactly("First", name);
    }

    @Test
    void aPointNamedLikeATotalIsRefusedRatherThanDropped() throws IOException {
        byte[] odd = template(point("First", 60, null, null, Band.at(900)), point("Max", 60, null, null, Band.at(900)));
        byte[] file = Filling.of(odd).values(0, 0, 2).values(1, 0, 1).save();

        assertThatThrownBy(() -> read(file)).hasMessageContaining("intake_summary_or_point");
    }

    @Test
    void savingItInLibreOfficeChangesNothing(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice"))),
                "There is no LibreOffice on the PATH");
        Files.write(folder.resolve("filled.xlsx"), filled());
        String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();

        new ProcessBuilder("soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "filled.xlsx")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        assertThat(read(Files.readAllBytes(folder.resolve("saved/filled.xlsx"))))
                .isEqualTo(read(filled()));
    }

    private byte[] filled() throws IOException {
        return Filling.of(template)
                .values(0, 0, 1.125, 2, 3, 0.01, 0.02, 0.03, 7, 8, 9)
                .values(1, 6, "-", "<0,1")
                .values(2, 0, 40)
                .cells(3, 5, 900)
                .values(3, 2, 0)
                .cells(5, 1, "Vị trí mới", 30, "", "", 27.12, "", 5)
                .save();
    }

    /** The shorthand allows no space in a position. */
    private static Reading reading(String text) {
        Reading read = Shorthand.reading(text);
        return new Reading(
                read.quantity(),
                read.band(),
                read.value(),
                read.unit(),
                read.bound(),
                read.position().replace("m", " m"),
                null);
    }

    private static List<MeasuredPoint> read(byte[] file) {
        return ReadingFiles.read(file, ReadOptions.NONE).points();
    }

    private static PointView point(String name, Integer minutes, Zone zone, String job, Band... bands) {
        List<TransmitterView> transmitters = Stream.of(bands)
                .map(band ->
                        new TransmitterView(ID, "Máy phát", TransmitterKind.OTHER, band, 100, null, DAY, 0, null, 0))
                .toList();
        return new PointView(ID, name, minutes, null, zone, job, transmitters, DAY, null, 0);
    }

    private static byte[] template(PointView... points) {
        SiteView site = new SiteView(
                ID, ID, "Công ty", null, "Trạm 900 MHz", Province.of("33"), "Thái Bình", null, DAY, null, 0);
        return ReadingsTemplate.of(new MeasuringPlan(new Register(site, List.of(), List.of(points)), "Lab", DAY));
    }
}
