package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.organisation.Organisations;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class YearlyReportTest {

    private static final String FORMULA = "=1+1";
    private static final String ONE_PASS = Sheets.of("Desk,E,27.12,7,V/m");
    private static final String PASS_AND_FAIL = Sheets.of("Desk,E,27.12,7,V/m", "Press,E,27.12,70,V/m");
    private static final int YEAR = today().getYear();

    @Inject
    World world;

    @Inject
    Organisations organisations;

    Party lab;

    /** Three surveys stand this year, at two sites. Beside them: a replaced one, a withdrawn one, a draft, last year's. */
    @BeforeAll
    void measureForAYear() {
        lab = world.newLab();
        Api employer = world.employer.api();
        String twice = employer.site(FORMULA);
        employer.survey(twice, lab.api(), LocalDate.of(YEAR, 1, 1), PASS_AND_FAIL);
        employer.survey(twice, lab.api(), today(), PASS_AND_FAIL);

        Api other = world.otherEmployer.api();
        String south = expect(201, other.post("/sites", Map.of("name", "South", "province", "79", "address", "Quận 1")))
                .getString("id");
        Revisions.revise(lab.api(), other.survey(south, lab.api(), today(), PASS_AND_FAIL), "Typo", ONE_PASS);

        lab.api().withdraw(employer.survey(employer.site("Withdrawn site"), lab.api(), today(), ONE_PASS));
        lab.api().draft(employer.order(employer.site("Draft site"), lab.api()), today(), ONE_PASS);
        employer.survey(employer.site("Old site"), lab.api(), LocalDate.of(YEAR - 1, 12, 31), ONE_PASS);
    }

    @Test
    void thePageCountsOnlyWhatStands() {
        Visitor.Page page = lab.pages().open("/reports");

        assertThat(page.text("main")).contains("trước ngày 15/12/" + YEAR).doesNotContain("Draft site", "Old site");
        assertThat(page.html().select("#provinces tbody tr").eachText())
                .containsExactly("Hồ Chí Minh 1 1 1 1 0 0", "Hưng Yên 1 2 4 2 2 0", "Tổng cộng 2 3 5 3 2 0");
        assertThat(page.html().select("#set-aside .status").eachAttr("class"))
                .containsExactly("status is-SUPERSEDED", "status is-WITHDRAWN");
        assertThat(lab.pages().open("/reports?year=" + (YEAR - 1)).text("#provinces"))
                .contains("Tổng cộng 1 1 1 1 0 0");
        assertThat(lab.pages().open("/reports?year=2016").text(".empty")).contains("Năm 2016 chưa có");
    }

    @Test
    void thePdfHasTheSameFigures() {
        Printed report = Printed.of(lab.api().get("/reports/yearly.pdf"));

        assertThat(report.text()).contains("NĂM " + YEAR, "Tổng cộng 2 3 5 3 2 0", "Withdrawn site", "Meter, số máy 1");
        assertThat(report.lastPage()).contains("3 đợt quan trắc tại 2 cơ sở", "NGƯỜI LẬP BÁO CÁO");
    }

    @Test
    void theWorkbookHasRealDatesAndNumbersAndNoFormula() throws IOException {
        try (Workbook workbook =
                new XSSFWorkbook(lab.api().get("/reports/yearly.xlsx").asInputStream())) {
            Sheet standing = workbook.getSheet("Báo cáo còn hiệu lực");
            Row first = standing.getRow(5);

            assertThat(standing.getLastRowNum()).isEqualTo(7);
            assertThat(first.getCell(1).getLocalDateTimeCellValue().toLocalDate())
                    .isEqualTo(LocalDate.of(YEAR, 1, 1));
            assertThat(first.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("dd/mm/yyyy");
            assertThat(first.getCell(4).getStringCellValue()).isEqualTo(FORMULA);
            assertThat(first.getCell(4).getCellStyle().getQuotePrefixed()).isTrue();
            assertThat(first.getCell(7).getNumericCellValue()).isEqualTo(2);
            assertThat(first).extracting(Cell::getCellType).doesNotContain(CellType.FORMULA);
            assertThat(workbook.getSheet("Thiết bị đo đã dùng")
                            .getRow(4)
                            .getCell(6)
                            .getNumericCellValue())
                    .isEqualTo(3);
        }
    }

    @Test
    void itIsEachLabsOwn() {
        assertThat(Printed.of(world.newLab().api().get("/reports/yearly.pdf")).text())
                .contains("Tổng cộng 0 0 0 0 0 0")
                .doesNotContain("South");
        expect(403, world.operator.api().get("/reports/yearly.xlsx"));
    }

    @Test
    void whatIsSubmittedNamesNoClientOrSiteOfAnotherProvince() throws IOException {
        String id =
                expect(201, lab.api().post("/reports", Map.of("year", YEAR))).getString("items[0].id");
        Api authority = world.authority.api();
        String southernClient = world.otherEmployer.caller().organisationName().substring(9, 17);

        assertThat(authority.read("/reports/{id}", id).getInt("figures.SURVEYS"))
                .isEqualTo(3);
        assertThat(Printed.of(authority.get("/reports/{id}/report.pdf", id)).text())
                .contains("Sở Y tế Hưng Yên", "Hồ Chí Minh 1 1 1 1 0 0", "Withdrawn site")
                .doesNotContain("South", southernClient);
        assertThat(Printed.cells(authority.get("/reports/{id}/report.xlsx", id)))
                .contains("Withdrawn site")
                .doesNotContain("South", "Quận 1", southernClient);
        expect(404, world.otherAuthority.api().get("/reports/{id}", id));
        expect(409, lab.api().post("/reports", Map.of("year", YEAR, "province", "79")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "2015", "9999"})
    void aYearThatCannotBeMeantIsRefused(String year) {
        expect(400, lab.api().get("/reports/yearly.pdf?year=" + year));
    }

    @Test
    void aDemosPapersSaySoOnEveryPage() {
        OrganisationView invented = world.as(lab.caller(), organisations::own);
        YearlyReport report =
                new YearlyReport(new ReportYear(YEAR), null, today(), invented, true, List.of(), List.of());

        assertThat(Printed.of(YearlyPapers.pdf(report).content()).pages())
                .allMatch(page -> page.contains("BẢN DÙNG THỬ"));
    }
}
