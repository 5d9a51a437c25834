package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import com.google.zxing.ReaderException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import vn.truongan.storage.Hashes;
import vn.truongan.survey.Issuing;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

@PortalTest
class SurveyReportTest {

    private static final String PASSING = Sheets.of("Desk,E,27.12,7,V/m");

    @Inject
    World world;

    @Inject
    PortalClock clock;

    @Inject
    Issuing issuing;

    @Test
    void itSaysInVietnameseWhatWasMeasuredAndWhatFollows() throws IOException, ReaderException {
        Party lab = world.newLab();
        String survey = issue(lab, "Trạm Thái Bình", Sheets.thaiBinh());
        byte[] pdf = lab.api().get("/surveys/{id}/report.pdf", survey).asByteArray();
        Printed report = Printed.of(pdf);

        assertThat(report.text())
                .contains(
                        "Độc lập - Tự do - Hạnh phúc",
                        "Số: 1/" + today().getYear() + "/MTLĐ",
                        "Trạm Thái Bình",
                        "Hưng Yên",
                        "Giấy chứng nhận số C-1 do Calibrator cấp",
                        "1 – 10 MHz 614/f 1,6/f –",
                        "≤ 100 µW/cm²",
                        "48,6 µW/cm² 1000 µW/cm² 4,86% 180 120 Không đạt",
                        "48,6 µW/cm² cho phép 120 phút mỗi ngày; hiện làm việc 180 phút",
                        "Giảm thời gian làm việc tại đây",
                        "I2 Bảng 2 in đơn vị W/cm²",
                        "15 đạt, 1 không đạt, 0 chưa đủ",
                        Hashes.of(Sheets.thaiBinh()))
                .doesNotContain("□", "BẢN DÙNG THỬ", "thay thế báo cáo số", "200f");
        assertThat(Printed.scan(pdf)).isEqualTo(report.checkLink()).startsWith(world.url + "/check/");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                assertThat(page.getMediaBox().getHeight()).isCloseTo(842, within(1f));
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
    }

    @Test
    void whoeverMayReadTheSurveyGetsTheSameBytesForGood() {
        String survey = issue(world.lab, "Workshop", PASSING);
        byte[] issued = world.lab.api().get("/surveys/{id}/report.pdf", survey).asByteArray();
        expect(200, world.lab.api().issue(survey));
        world.lab.api().withdraw(survey);

        for (Party reader : List.of(world.lab, world.employer, world.authority)) {
            assertThat(reader.api().get("/surveys/{id}/report.pdf", survey).asByteArray())
                    .isEqualTo(issued);
            Visitor.Page download = reader.pages().open("/surveys/" + survey + "/report.pdf");
            assertThat(download.response().bodyAsBytes()).isEqualTo(issued);
            assertThat(download.response().header("Content-Disposition")).contains("MTLD-het-hieu-luc.pdf");
        }
        for (Party stranger : List.of(world.otherLab, world.otherEmployer, world.otherAuthority, world.operator)) {
            expect(404, stranger.api().get("/surveys/{id}/report.pdf", survey));
        }
    }

    @Test
    void aDraftHasNoReport() {
        String draft = draft(world.lab, "Workshop", PASSING);

        expect(409, world.lab.api().get("/surveys/{id}/report.pdf", draft));
        expect(404, world.employer.api().get("/surveys/{id}/report.pdf", draft));
    }

    @Test
    void surveysIssuedAtOnceAreNumberedWithoutDoublesOrGaps() {
        Party lab = world.newLab();
        List<String> drafts = IntStream.range(0, 5)
                .mapToObj(i -> draft(lab, "Site " + i, PASSING))
                .toList();

        drafts.stream()
                .map(draft ->
                        CompletableFuture.supplyAsync(() -> lab.api().issue(draft), work -> new Thread(work).start()))
                .toList()
                .forEach(answer -> expect(200, answer.join()));

        assertThat(drafts.stream()
                        .map(survey -> Printed.report(lab.api(), survey).number()))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 5)
                        .mapToObj(serial -> serial + "/" + today().getYear() + "/MTLĐ")
                        .toList());
    }

    @Test
    void eachYearCountsFromOne() {
        Party lab = world.newLab();
        issue(lab, "This year", PASSING);
        LocalDate newYearsEve = LocalDate.of(today().getYear() - 1, 12, 31);
        String order = world.employer.api().order(world.employer.api().site("Last year"), lab.api());
        String draft = lab.api().draft(order, newYearsEve, PASSING);

        world.as(lab.caller(), () -> {
            clock.stopAt(newYearsEve.atTime(23, 59).atZone(Formats.VIETNAM).toInstant());
            issuing.issue(UUID.fromString(draft), null);
            return draft;
        });

        assertThat(Printed.report(lab.api(), draft).number()).isEqualTo("1/" + newYearsEve.getYear() + "/MTLĐ");
    }

    @Test
    void aRevisionNamesTheReportItReplacesAndWhy() {
        String first = issue(world.lab, "Workshop", PASSING);
        String second = Revisions.revise(world.lab.api(), first, "Nhập sai\nđơn vị", Sheets.of("Desk,E,27.12,70,V/m"));

        assertThat(Printed.report(world.employer.api(), second).text())
                .contains(
                        "thay thế báo cáo số "
                                + Printed.report(world.employer.api(), first).number(),
                        "Nhập sai đơn vị");
    }

    @Test
    void usersTextStaysTextAndNoCharacterStopsIssuing() {
        String survey = issue(world.lab, "<b>A</b> &nbsp; {t:x} 工場 😀", Sheets.of("<i>B</i> & C,E,27.12,70,V/m"));

        assertThat(Printed.report(world.lab.api(), survey).text())
                .contains("<b>A</b> &nbsp; {t:x} □□ □", "<i>B</i> & C");
    }

    @Test
    void aLongReportRepeatsItsHeadsNumbersItsPagesAndSaysWhatItLeavesOut() {
        int points = PointRows.MOST_POINTS + 2;
        String[] rows = IntStream.rangeClosed(1, points)
                .mapToObj(i -> "Mast-%d,E,27.12,%d,V/m".formatted(i, i == points ? 70 : 7))
                .toArray(String[]::new);
        Printed report = Printed.report(world.lab.api(), issue(world.lab, "Many masts", Sheets.of(rows)));

        List<String> pages = report.pages();
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).containsPattern("Trang \\D*" + (i + 1) + "\\D+" + pages.size());
        }
        assertThat(pages)
                .filteredOn(page -> page.contains("7 V/m 61 V/m"))
                .hasSizeGreaterThan(5)
                .allMatch(page -> page.contains("TT Vị trí đo"));
        assertThat(report.text()).contains("2 vị trí còn lại", "Mast-502 E 27,12 MHz 70 V/m");
        assertThat(report.lastPage()).contains("501 đạt, 1 không đạt", "ĐẠI DIỆN TỔ CHỨC QUAN TRẮC");
    }

    private String issue(Party lab, String site, String csv) {
        return expect(200, lab.api().issue(draft(lab, site, csv))).getString("id");
    }

    private String draft(Party lab, String site, String csv) {
        Api employer = world.employer.api();
        return lab.api().draft(employer.order(employer.site(site), lab.api()), today(), csv);
    }
}
