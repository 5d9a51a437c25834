package vn.truongan;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;
import static vn.truongan.testing.Sheets.CODAN;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import vn.truongan.local.DemoAccount;
import vn.truongan.local.InstalledPortal;
import vn.truongan.testing.Api;
import vn.truongan.testing.Chromium;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Tab;
import vn.truongan.testing.Visitor;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.usability.EveryPage;

/** The package, started with {@code --demo} outside the checkout. */
class DemoIT {

    private static final String SITE = "Bưu điện tỉnh, nhà trạm số 2";

    private static InstalledPortal portal;

    @BeforeAll
    static void start() throws Exception {
        portal = InstalledPortal.unzip();
        portal.start("--demo");
    }

    @AfterAll
    static void remove() throws IOException {
        portal.close();
    }

    @Test
    void theMainJobInABrowserWithoutScripts() {
        try (Chromium chromium = new Chromium()) {
            Tab employer = signIn(chromium, DemoAccount.EMPLOYER);
            Tab lab = signIn(chromium, DemoAccount.LAB);
            String siteAddress = register(employer);
            assertThat(employer.text("#exposure")).contains("Chưa đo");
            assertThat(employer.text("#schedule")).contains(written(today()));

            order(employer);
            upload(lab, today().minusDays(3), Sheets.thaiBinh());
            assertThat(lab.text("#verdict")).contains("Không đạt", "16 vị trí: 1 không đạt");
            assertThat(lab.text("#issue")).contains("15 vị trí mới");
            lab.press("Phát hành kết quả");

            employer.page().navigate(siteAddress);
            Tab authority = signIn(chromium, DemoAccount.AUTHORITY)
                    .section("Cơ sở")
                    .type("Tìm kiếm", "buu dien")
                    .press("Lọc")
                    .follow(SITE);
            for (Tab reader : List.of(employer, authority)) {
                assertThat(reader.text("#exposure")).contains("Không đạt");
                assertThat(reader.text("#actions"))
                        .contains(CODAN, "cho phép 120 phút mỗi ngày; hiện làm việc 180 phút", "Cần khắc phục");
                assertThat(reader.text("#schedule"))
                        .contains(written(today().minusDays(3).plusMonths(12)));
                assertThat(reader.text("#history")).contains("Phát hành kết quả đo");
            }
            for (DemoAccount other : List.of(DemoAccount.EMPLOYER_2, DemoAccount.LAB_2, DemoAccount.AUTHORITY_2)) {
                Page page = signIn(chromium, other).page();
                assertThat(page.content()).doesNotContain(SITE);
                assertThat(page.navigate(page.url() + siteAddress.substring(siteAddress.indexOf("/sites/")))
                                .status())
                        .isEqualTo(404);
            }

            employer.follow(CODAN)
                    .follow("Ghi nhận đã khắc phục")
                    .type("Đã làm gì", "Dời bàn trực ra xa 3 m")
                    .press("Ghi nhận");
            assertThat(employer.text("#state")).contains("Chờ đo lại");
            order(employer);
            upload(lab, today(), Sheets.thaiBinhAfterFix());
            lab.press("Phát hành kết quả");
            employer.page().navigate(siteAddress);
            assertThat(employer.text("#exposure")).contains("Cả 16 vị trí đều nằm trong giới hạn");
            assertThat(employer.text("#actions")).contains("Đã khắc phục");
        }
    }

    @Test
    void itIsAllStillThereAfterABackupAndARestore() throws Exception {
        Api employer = client(DemoAccount.EMPLOYER);
        String site = employer.site("Trạm khởi động lại");
        String survey = employer.survey(site, client(DemoAccount.LAB), today(), Sheets.thaiBinh());
        List<String> paths = List.of("/sites", "/surveys/" + survey, "/sites/" + site + "/actions");
        List<String> before =
                paths.stream().map(path -> employer.read(path).prettify()).toList();
        String report = "/surveys/" + survey + "/report.pdf";
        byte[] pdf = employer.get(report).asByteArray();

        portal.moveByBackup();
        portal.start("--demo");

        Api again = client(DemoAccount.EMPLOYER);
        assertThat(paths.stream().map(path -> again.read(path).prettify())).containsExactlyElementsOf(before);
        Visitor person = new Visitor(portal.url()).signIn(DemoAccount.EMPLOYER.login(), DemoAccount.PASSWORD);
        assertThat(person.open("/surveys/" + survey).text("main")).contains("Trạm khởi động lại");
        assertThat(person.open(report).response().bodyAsBytes())
                .startsWith("%PDF".getBytes(StandardCharsets.UTF_8))
                .isEqualTo(pdf);
    }

    @Test
    void theDemoHasSitesInEveryStatus() {
        Api employer = client(DemoAccount.EMPLOYER);

        assertThat(employer.read("/sites").getList("items.verdict"))
                .contains("EXCEEDED", "INCONCLUSIVE", "NOT_MEASURED", "COMPLIANT");
        assertThat(employer.read("/sites").getList("items.schedule")).contains("OVERDUE", "DUE_SOON", "CURRENT");
        assertThat(client(DemoAccount.AUTHORITY_2).read("/sites").getList("items.province"))
                .containsOnly("79");
    }

    @Test
    void everyKindOfPageIsAccessibleFitsAPhoneAndSpeaksBothLanguages() {
        EveryPage pages = new EveryPage(portal.url(), portal.loginUrl());

        // The first needs a mail server, so NoticesTest inspects it. The second is served only in the benchmark.
        assertThat(pages.unreachedRoutes())
                .containsExactlyInAnyOrder("/confirm-address/{secret}", "/o/{organisation}/bare");
        assertThat(pages.rawCodes()).isEmpty();
        assertThat(pages.faultsOnAPhone()).isEmpty();
    }

    private static String register(Tab employer) {
        employer.follow("Khai báo cơ sở")
                .type("Tên cơ sở", SITE)
                .choose("Tỉnh, thành phố", "Hưng Yên (Thái Bình)")
                .type("Địa chỉ", "Phường Thái Bình")
                .press("Khai báo cơ sở");
        employer.type("Tên nguồn phát", "CODAN")
                .choose("Loại nguồn phát", "Thông tin vô tuyến, bộ đàm")
                .type("Tần số", "3 – 30 MHz")
                .type("Công suất", 125)
                .press("Lưu");
        employer.page().getByRole(AriaRole.CHECKBOX).first().check();
        employer.type("Tên vị trí", CODAN)
                .type("Số phút", 180)
                .type("Số người", 2)
                .press("Thêm các vị trí đã đánh dấu");
        return employer.follow(SITE).page().url();
    }

    private static void order(Tab employer) {
        employer.follow("Yêu cầu quan trắc")
                .choose("Tổ chức quan trắc", "Trung tâm Quan trắc Bạch Yến")
                .type("Ngày đo dự kiến", today())
                .press("Gửi yêu cầu");
    }

    private static void upload(Tab lab, LocalDate measuredOn, String sheet) {
        lab.section("Tổng quan").follow(SITE).type("Ngày đo", measuredOn);
        lab.page().getByLabel("Thiết bị đo").selectOption(new SelectOption().setIndex(1));
        lab.page()
                .getByLabel("Tệp số đo")
                .setInputFiles(new FilePayload("thai-binh.csv", "text/csv", sheet.getBytes(StandardCharsets.UTF_8)));
        lab.press("Tải lên");
    }

    private static Tab signIn(Chromium chromium, DemoAccount account) {
        return chromium.open(portal.url(), /* withScripts= */ false)
                .follow("Đăng nhập")
                .signIn(account.login(), DemoAccount.PASSWORD);
    }

    private static Api client(DemoAccount account) {
        return new Api(portal.url(), portal.loginUrl(), account.login(), DemoAccount.PASSWORD);
    }

    private static String written(LocalDate date) {
        return Formats.write(date, Language.VIETNAMESE);
    }
}
