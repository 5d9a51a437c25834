package vn.truongan.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.task.Agenda;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class EntryPagesTest {
    private static final String MARK = "Người sử dụng lao động tự nhập kết quả";

    @Inject
    World world;

    @Inject
    Agenda agenda;

    Visitor officer;
    String name;
    String site;

    @BeforeEach
    void registerASite() {
        Api employer = world.employer.api();
        name = UUID.randomUUID().toString();
        site = employer.site(name);
        employer.point(site, "Bàn máy", 60, employer.transmitter(site, 5, 5));
        officer = world.employer.pages();
    }

    @Test
    void aPaperReportIsTypedConfirmedMarkedAndRejected() {
        Page grid = officer.open("/sites/" + site + "/results/new");
        assertThat(grid.html().select("#point-1").val()).isEqualTo("Bàn máy");

        Page refused = officer.submit(grid, Map.of("middle-1", "KPH", "labName", "<b>Hoa Gạo</b>"));
        assertThat(refused.html().select(".fault-summary a").eachAttr("href"))
                .containsExactlyInAnyOrder("#middle-1", "#reportNumber", "#measuredOn");
        assertThat(refused.text(".fault-summary")).contains("ngưỡng");

        Page preview =
                officer.submit(refused, Map.of("middle-1", "<0,1", "reportNumber", "7/MTLĐ", "measuredOn", today()));
        assertThat(preview.text("#verdict .verdict-word")).isEqualTo("Đạt");
        Page withoutReport = officer.submit(preview, Map.of());
        assertThat(withoutReport.text(".fault-summary a[href=#file]")).contains("đính kèm báo cáo");

        Page entry = officer.upload(withoutReport, Map.of(), "trang-1.pdf", Entries.REPORT);
        assertThat(entry.text("#papers")).contains("trang-1.pdf");
        assertThat(entry.text("#declared")).contains("7/MTLĐ", "<b>Hoa Gạo</b>");

        Visitor authority = world.authority.pages();
        String path = "/surveys/" + entry.id();
        for (String part : List.of("", ".csv", "/readings", "/readings.csv", "/points/1", "/comparison")) {
            assertThat(authority.open(path + part).html().text()).as(part).contains(MARK);
        }
        assertThat(authority.open("/surveys?enteredBy=EMPLOYER&q=" + name).text(".entries"))
                .contains(MARK);
        assertThat(authority.open("/surveys.csv?q=" + name).html().text()).contains(MARK);
        assertThat(authority.open("/surveys?enteredBy=LAB&q=" + name).text(".entries"))
                .isEmpty();

        authority.submit(authority.open(path + "/reject"), Map.of("reason", "Thiếu dấu"));
        assertThat(officer.open(path).text(".notice.is-bad")).contains("Cơ quan y tế đã bác bỏ", "Thiếu dấu");
        assertThat(officer.open("/surveys?q=" + name).text(".entries")).contains("Bị cơ quan y tế bác bỏ");
    }

    @Test
    void aSpreadsheetIsAskedAboutAndItsNearMatchesDecided() {
        Page questions = officer.upload(
                officer.open("/sites/" + site + "/results/upload"),
                Map.of("labName", "Hoa Gạo", "reportNumber", "8", "measuredOn", today()),
                "so-do.csv",
                Sheets.of("Ban may,E,5,KPH,V/m").getBytes(StandardCharsets.UTF_8));
        Page preview = officer.submit(questions, Map.of("floor-1", "0,1 V/m"));
        assertThat(preview.text("#issue")).contains("chỉ khác vị trí đã khai báo");
        assertThat(officer.submit(questions, Map.of("floor-1", "0,1 V/m")).id()).isEqualTo(preview.id());

        Page matched = officer.submit(preview, Map.of("same", true));
        officer.upload(matched, Map.of(), "bao-cao.pdf", Entries.REPORT);
        assertThat(world.employer.api().verdictOf(site)).isEqualTo("COMPLIANT");
    }

    @Test
    void aColumnThatWasLeftOutIsShownToTheAuthority() {
        Api employer = world.employer.api();
        String draft = expect(
                        201,
                        employer.request()
                                .queryParams(
                                        "measuredOn",
                                        today().toString(),
                                        "labName",
                                        "L",
                                        "reportNumber",
                                        "9",
                                        "ignore",
                                        "H (A/m)")
                                .body("Point;Frequency (MHz);E (V/m);H (A/m)\nDesk;5;20;9")
                                .post("/sites/{id}/results", site))
                .getString("id");
        expect(200, Entries.confirm(employer, draft, Entries.REPORT));

        assertThat(world.authority.pages().open("/surveys/" + draft).text("#remarks"))
                .contains("H (A/m)");
    }

    @Test
    void anUnfinishedOrRejectedEntryIsATaskUntilItIsDealtWith() {
        Party newcomer = world.newEmployer();
        Api employer = newcomer.api();
        String own = employer.site("Store");
        String entry = Entries.draft(employer, own, today(), "Desk,E,5,20,V/m");
        assertThat(tasksAbout(entry, newcomer)).containsExactly("outside_task_confirm");

        expect(200, Entries.confirm(employer, entry, Entries.REPORT));
        expect(200, Entries.reject(world.authority.api(), entry));
        assertThat(tasksAbout(entry, newcomer)).containsExactly("outside_task_replace");

        Entries.enter(employer, own, today(), "Desk,E,5,21,V/m");
        assertThat(tasksAbout(entry, newcomer)).isEmpty();
    }

    private List<String> tasksAbout(String entry, Party employer) {
        return world.as(employer.caller(), agenda::ranked).stream()
                .filter(task -> task.path().endsWith(entry))
                .map(task -> task.title().key())
                .toList();
    }
}
