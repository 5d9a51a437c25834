package vn.truongan.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** What is ambiguous is refused in the API and asked on the page. */
@PortalTest
class QuestionsTest {

    private static final String OWN_HEADINGS = "Vị trí đo;Tần số (MHz);Số chỉ máy X (V/m)\nBàn;27,12;30,5\n";

    @Inject
    World world;

    Api employer;
    String site;

    @BeforeEach
    void register() {
        employer = world.employer.api();
        site = employer.site("Workshop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Point;Frequency (MHz);E (V/m)#A;27;1.500    | decimal        | comma    | EXCEEDED
            Point;Frequency (MHz);E (V/m)#A;27;1.500    | decimal        | point    | COMPLIANT
            Point;Frequency (MHz);E#A;27;70             | unit           | mV/m     | COMPLIANT
            Point;Frequency (MHz);S (W/cm²)#A;900;5     | misprintedUnit | µW/cm²   | COMPLIANT
            Point;Frequency (MHz);S#A;900;5 W/cm2       | misprintedUnit | mW/cm²   | EXCEEDED
            Point;Frequency (MHz);Value;Unit#A;900;11;W/cm2 | misprintedUnit | W/m² | EXCEEDED
            Point;Frequency (MHz);E (V/m)#A;27;KPH      | floor          | 0,1 V/m  | COMPLIANT
            Point;E (V/m)#A;70                          | frequency      | 2 MHz    | COMPLIANT
            Frequency (MHz);E (V/m)#27;70               | point          | Bàn trực | EXCEEDED
            """)
    void theAnswerOnThePageIsTheParameterOfTheApi(String rows, String parameter, String answer, String verdict) {
        Api lab = world.lab.api();
        Visitor pages = world.lab.pages();
        byte[] file = bytes(rows.replace('#', '\n'));
        String order = employer.order(site, lab);
        expect(422, lab.uploading(today(), file).post("/orders/{id}/surveys", order));

        Page questions = pages.upload(pages.open("/orders/" + order), Map.of(), "a.csv", file);
        assertThat(questions.html().select("[name=" + parameter + "-1]"))
                .as(questions.text("main"))
                .isNotEmpty();
        assertThat(lab.read("/sites/{id}/surveys", site).getList("items")).isEmpty();
        Page preview = pages.submit(questions, Map.of(parameter + "-1", answer));

        JsonPath same = expect(
                200, lab.uploading(today(), file).queryParam(parameter, answer).post("/orders/{id}/surveys", order));
        assertThat(same.getMap("")).containsEntry("id", preview.id()).containsEntry("verdict", verdict);
        assertThat(pages.submit(questions, Map.of(parameter + "-1", answer)).id())
                .as("A second click")
                .isEqualTo(preview.id());
    }

    @Test
    void aBadAnswerIsRefusedAtItsFieldAndTheFileIsStillHeld() {
        Visitor pages = world.lab.pages();
        Page questions = pages.upload(
                pages.open("/orders/" + employer.order(site, world.lab.api())),
                Map.of(),
                "a.csv",
                bytes("Point;E (V/m)\nA;7"));

        Page refused = pages.submit(questions, Map.of("frequency-1", "50 Hz"));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text("#frequency-1-error")).contains("QCVN 25");
        assertThat(pages.submit(refused, Map.of("frequency-1", "100 MHz")).text("#verdict"))
                .contains("Đạt");
    }

    @Test
    void aMappingIsRememberedForItsLabAloneUntilItIsForgotten() {
        Party lab = world.newLab();
        String order = employer.order(site, lab.api());
        Page questions =
                lab.pages().upload(lab.pages().open("/orders/" + order), Map.of(), "a.csv", bytes(OWN_HEADINGS));
        assertThat(questions.text("tr:has(.status) th")).contains("Số chỉ máy X");

        assertThat(lab.pages().submit(questions, Map.of("column-1-3", "E")).text("#verdict"))
                .contains("Đạt");

        String another = OWN_HEADINGS.replace("30,5", "70,5");
        assertThat(expect(201, lab.api().upload(order, today(), another)).getString("verdict"))
                .isEqualTo("EXCEEDED");
        expect(422, world.otherLab.api().upload(employer.order(site, world.otherLab.api()), today(), another));

        lab.pages().submit(lab.pages().open("/column-mappings"), Map.of());
        expect(422, lab.api().upload(order, today().minusDays(1), another));
    }

    @Test
    void leavingOutAKnownOrUntitledColumnHoldsForThatUploadOnly() {
        Party lab = world.newLab();
        String order = employer.order(site, lab.api());
        byte[] file = bytes("Point;Frequency (MHz);E (V/m);H (A/m);;Lô\nDesk;27;20;5;7;12\n");
        Page questions = lab.pages().upload(lab.pages().open("/orders/" + order), Map.of(), "a.csv", file);

        Page preview = lab.pages()
                .submit(questions, choosing(questions, Map.of("H (A/m)", "IGNORED", "#E", "IGNORED", "Lô", "IGNORED")));

        assertThat(preview.text("#verdict .verdict-word")).isEqualTo("Đạt");
        assertThat(preview.text("#remarks")).contains("Cột “H (A/m)”");
        assertThat(lab.pages().open("/column-mappings").text(".entry-title")).isEqualTo("Lô");
        assertThat(expect(201, lab.api().upload(order, today(), "Point;Frequency (MHz);H (A/m)\nDesk;27;5"))
                        .getString("verdict"))
                .isEqualTo("EXCEEDED");
    }

    @ParameterizedTest
    @CsvSource({"MINUTES_PER_DAY, Đạt", "HOURS_PER_DAY, Không đạt"})
    void minutesOrHoursAreAskedWithNeitherChosen(String role, String verdict) {
        Visitor pages = world.lab.pages();
        byte[] file = bytes("Vị trí đo;Tần số (MHz);S (µW/cm²);Thời gian tiếp xúc\nMái;900;50;3\n");
        Page questions =
                pages.upload(pages.open("/orders/" + employer.order(site, world.lab.api())), Map.of(), "a.csv", file);
        assertThat(pages.submit(questions, Map.of()).status()).isEqualTo(422);

        Page preview = pages.submit(questions, choosing(questions, Map.of("Thời gian tiếp xúc", role)));

        assertThat(preview.text("#verdict .verdict-word")).isEqualTo(verdict);
    }

    @Test
    void aMissingFrequencyComesFromThePointsTransmittersAndIsShown() {
        employer.point(site, "Desk", 60, employer.transmitter(site, 27.12, 27.12));

        JsonPath draft = expect(
                201, world.lab.api().upload(employer.order(site, world.lab.api()), today(), "Point;E (V/m)\nDesk;70"));

        assertThat(draft.getString("verdict")).isEqualTo("EXCEEDED");
        assertThat(draft.getList("preview.files[0].assumptions.kind")).containsExactly("FREQUENCY_FROM_TRANSMITTERS");
    }

    @Test
    void aNameThatLostItsAccentsIsNotIssuedUntilTheLabSaysWhatItMeans() {
        Api lab = world.lab.api();
        employer.point(site, "Bàn điều khiển", 480);
        String draft = lab.draft(employer.order(site, lab), today(), Sheets.of("Ban dieu khien,S,900,40,uW/cm2"));
        assertThat(expect(409, lab.issue(draft)).getString("detail")).contains("Bàn điều khiển");

        expect(200, lab.post("/surveys/{id}/matches", Map.of("point", "Ban dieu khien", "same", true), draft));

        assertThat(expect(200, lab.issue(draft)).getString("verdict")).isEqualTo("EXCEEDED");
        assertThat(employer.read("/sites/{id}/points", site).getList("items.name"))
                .containsExactly("Bàn điều khiển");
    }

    private static Map<String, String> choosing(Page questions, Map<String, String> roleByHeading) {
        return questions.html().select("th label").stream()
                .filter(label -> roleByHeading.containsKey(label.text()))
                .collect(Collectors.toMap(label -> label.attr("for"), label -> roleByHeading.get(label.text())));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
