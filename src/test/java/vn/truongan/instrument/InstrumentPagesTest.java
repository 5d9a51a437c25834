package vn.truongan.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.web.Portal;

@PortalTest
class InstrumentPagesTest {

    private static final byte[] PDF = "%PDF-1.7 a scan".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] JPEG = HexFormat.of().parseHex("ffd8ffe00010");

    private static final Map<String, Object> FILLED = Map.ofEntries(
            Map.entry("name", "Sơn Ca FM-60"),
            Map.entry("serialNumber", "A-17"),
            Map.entry("probeName", "Đầu đo E"),
            Map.entry("quantities", List.of("E", "S")),
            Map.entry("frequency", "100kHz-6GHz"),
            Map.entry("floor", "0,2"),
            Map.entry("floorUnit", "V/m"),
            Map.entry("uncertaintyDb", "1,5"),
            Map.entry("number", "HC-42"),
            Map.entry("issuer", "Sao Khuê"),
            Map.entry("from", today().minusDays(340)),
            Map.entry("until", today().plusDays(25)));

    @Inject
    World world;

    Party lab;
    Visitor pages;

    @BeforeEach
    void foundALab() {
        lab = world.newLab();
        pages = lab.pages();
        pages.open("?lang=vi");
    }

    @Test
    void oneFormAddsAnInstrumentWithItsProbeAndCertificateEvenWhenClickedTwice() {
        Page form = pages.open("/instruments/new");
        pages.upload(form, FILLED, "scan.html", PDF);
        Page shown = pages.upload(form, FILLED, "scan.html", PDF);

        assertThat(shown.text(".verdict-word")).isEqualTo("Sắp hết hạn hiệu chuẩn");
        assertThat(shown.html().select("#probes tbody tr").eachText())
                .singleElement()
                .asString()
                .contains("100 kHz – 6 GHz", "0,2 V/m", "± 1,5 dB");
        assertThat(shown.html().select("#calibrations tbody tr")).hasSize(1);
        assertThat(lab.api().read("/instruments").getList("items")).hasSize(2);
        Page scan = follow(shown, "scan");
        assertThat(scan.response().bodyAsBytes()).isEqualTo(PDF);
        assertThat(scan.response().contentType()).startsWith("application/pdf");
        assertThat(scan.response().header("Content-Disposition"))
                .startsWith("attachment")
                .endsWith(".pdf");
    }

    @Test
    void theProblemsOfAllThreePartsComeTogetherAndNothingIsSaved() {
        Map<String, Object> values = new HashMap<>(FILLED);
        values.putAll(Map.of("serialNumber", "", "frequency", "50 Hz", "until", "31/02/2020"));

        Page refused = pages.upload(
                pages.open("/instruments/new"), values, "scan.pdf", "<svg/>".getBytes(StandardCharsets.US_ASCII));

        assertThat(faults(refused)).containsExactly("#serialNumber", "#frequency", "#until", "#file");
        assertThat(refused.html().select("[name=quantities][checked]").eachAttr("value"))
                .containsExactly("E", "S");
        assertThat(lab.api().read("/instruments").getList("items")).hasSize(1);
    }

    @Test
    void aScanPastTheLimitIsRefused() {
        byte[] large = Arrays.copyOf(PDF, (CalibrationFields.MAX_SCAN_MEGABYTES << 20) + 1);

        assertThat(faults(pages.upload(pages.open("/instruments/new"), FILLED, "scan.pdf", large)))
                .containsExactly("#file");
    }

    @Test
    void aScanIsKeptReplacedOrDroppedAsTheEditSays() {
        Page kept = pages.submit(follow(add(), "edit", "#calibrations"), Map.of("number", "HC-43"));
        assertThat(kept.text("#calibrations")).contains("HC-43");
        assertThat(follow(kept, "scan").response().bodyAsBytes()).isEqualTo(PDF);

        Page replaced = pages.upload(follow(kept, "edit", "#calibrations"), Map.of(), "photo.jpg", JPEG);
        assertThat(follow(replaced, "scan").response().bodyAsBytes()).isEqualTo(JPEG);

        pages.submit(follow(replaced, "edit", "#calibrations"), Map.of("dropScan", "yes"));
        assertThat(follow(replaced, "scan").status()).isEqualTo(404);
    }

    @Test
    void aStaleEditIsRefusedButADoubleClickIsNot() {
        Page form = follow(add(), "edit", "#probes");
        Map<String, String> top = Map.of("top", "650", "topUnit", "V/m");
        pages.submit(form, top);

        assertThat(pages.submit(form, top).text("#probes")).contains("0,2 V/m", "650 V/m");
        assertThat(pages.submit(form, Map.of("probeName", "Other")).status()).isEqualTo(409);
    }

    @Test
    void mendingAnInstrumentLeavesAnIssuedSurveyAsItWas() {
        Api employer = world.newEmployer().api();
        String survey = employer.survey(employer.site("Workshop"), lab.api(), today(), Sheets.of("Desk,E,27.12,7,V/m"));
        Page shown = pages.open("/instruments/" + lab.api().read("/instruments").getString("items[0].id"));

        pages.submit(follow(shown, "remove", "#probes"), Map.of());
        pages.submit(follow(shown, "remove", "#calibrations"), Map.of());
        Page bare = pages.submit(follow(shown, "edit", ".heading"), Map.of("name", "Renamed"));

        assertThat(bare.text("h1")).isEqualTo("Renamed");
        assertThat(bare.html().select(".records")).isEmpty();
        assertThat(pages.open("/surveys/" + survey).text("main"))
                .contains("Meter", Formats.write(today().plusYears(1), Language.VIETNAMESE))
                .doesNotContain("Renamed");
    }

    @Test
    void aRetiredInstrumentIsKeptButNotOfferedUntilItIsRestored() {
        Page retired = pages.submit(follow(add(), "retire"), Map.of());

        assertThat(lab.api().read("/instruments").getList("items.id")).doesNotContain(retired.id());
        assertThat(names("?status=RETIRED")).containsExactly("Sơn Ca FM-60");
        pages.submit(retired, Map.of());
        assertThat(lab.api().read("/instruments").getList("items.id")).contains(retired.id());
    }

    @Test
    void theListIsSearchedFilteredAndExported() {
        add();

        assertThat(names("")).containsExactly("Meter", "Sơn Ca FM-60");
        assertThat(names("?q=dau+son+hc-42")).containsExactly("Sơn Ca FM-60");
        assertThat(names("?status=CURRENT")).containsExactly("Meter");
        assertThat(pages.open("/instruments.csv?status=DUE_SOON")
                        .response()
                        .body()
                        .lines()
                        .skip(1))
                .singleElement()
                .asString()
                .contains("A-17", "Đầu đo E (100 kHz – 6 GHz)", "HC-42");
    }

    @Test
    void aViewerDownloadsTheScanAndAnotherLabDoesNot() {
        Page shown = add();
        String scan = shown.html().select("a[href$=scan]").attr("href").replace(Portal.home(lab.id()), "");
        Visitor viewer = world.member(lab.caller(), Role.VIEWER).pages();

        assertThat(viewer.open(scan).response().bodyAsBytes()).isEqualTo(PDF);
        assertThat(viewer.visit(shown.url()).html().select("a[href$=edit], a[href$=remove]"))
                .isEmpty();
        assertThat(world.otherLab.pages().open(scan).status()).isEqualTo(404);
    }

    private Page add() {
        return pages.upload(pages.open("/instruments/new"), FILLED, "scan.pdf", PDF);
    }

    private Page follow(Page page, String linkEnd) {
        return follow(page, linkEnd, "main");
    }

    private Page follow(Page page, String linkEnd, String within) {
        return pages.visit(page.html()
                .expectFirst("%s a[href$=%s]".formatted(within, linkEnd))
                .attr("href"));
    }

    private List<String> names(String query) {
        return pages.open("/instruments" + query).html().select("tbody th a").eachText();
    }

    private static List<String> faults(Page page) {
        return page.html().select(".fault-summary a").eachAttr("href");
    }
}
