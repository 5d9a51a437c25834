package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;

@PortalTest
class UploadTest {

    private static final String SHEET = Sheets.of("Desk,E,27.12,20,V/m");

    @Inject
    World world;

    Api employer;
    Api lab;
    String site;
    String order;

    @BeforeEach
    void order() {
        employer = world.employer.api();
        lab = world.lab.api();
        site = employer.site("Workshop");
        order = employer.order(site, lab);
    }

    @Test
    void badRowsAreAllNamedAndNothingIsSaved() {
        JsonPath problem =
                expect(422, lab.upload(order, today(), Sheets.of("A,E,900,1,V/m", "B,E,900,-3,V/m", "C,E,900,2,A/m")));

        assertThat(problem.getList("errors.row")).containsExactly(3, 4);
        assertThat(problem.getList("errors.field")).containsExactly("value", "unit");
        assertThat(problem.getString("errors[0].message")).contains("-3");
        assertThat(lab.read("/sites/{id}/surveys", site).getList("items")).isEmpty();
        assertThat(lab.read("/orders/{id}", order).getString("state")).isEqualTo("REQUESTED");
    }

    @Test
    void aFutureDateAndAnotherLabsInstrumentAreRefusedTogether() {
        String foreign = world.otherLab.api().read("/instruments").getString("items[0].id");
        JsonPath problem = expect(
                422,
                lab.request()
                        .queryParams("measuredOn", today().plusDays(1).toString(), "instrumentId", foreign)
                        .body(SHEET)
                        .post("/orders/{id}/surveys", order));

        assertThat(problem.getList("errors.field")).containsExactly("measuredOn", "instrumentId");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "text/csv",
                "application/pdf",
                "multipart/form-data; boundary=x"
            })
    void theFormatIsToldFromTheContent(String contentType) throws Exception {
        String instrument = lab.read("/instruments").getString("items[0].id");
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("%s/api/v1/orders/%s/surveys?measuredOn=%s&instrumentId=%s"
                                .formatted(world.url, order, today(), instrument)))
                .headers("Authorization", "Bearer " + lab.token(), "Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.ofString(Sheets.thaiBinh()))
                .build();

        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

        assertThat(response.statusCode()).as(response.body()).isEqualTo(201);
        assertThat(JsonPath.from(response.body()).getList("points")).hasSize(16);
    }

    @Test
    void theSameUploadMakesOneSurveyUntilItIsWithdrawn() {
        String survey = lab.draft(order, today(), SHEET);
        assertThat(lab.read("/orders/{id}", order).getString("state")).isEqualTo("ACCEPTED");
        assertThat(expect(200, lab.upload(order, today(), SHEET)).getString("id"))
                .isEqualTo(survey);
        assertThat(lab.draft(order, today().minusDays(1), SHEET)).isNotEqualTo(survey);

        expect(200, lab.issue(survey));
        assertThat(expect(200, lab.upload(order, today(), SHEET)).getString("id"))
                .isEqualTo(survey);

        lab.withdraw(survey);
        assertThat(lab.draft(order, today(), SHEET)).isNotEqualTo(survey);
    }

    @Test
    void pointsAreMatchedWhateverTheirCaseSpacingOrAccentEncoding() {
        employer.point(site, "Bàn điều khiển", 60);
        String spelling = Normalizer.normalize("BÀN  ĐIỀU KHIỂN ", Normalizer.Form.NFD);

        JsonPath draft = preview(Sheets.of(spelling + ",E,27.12,20,V/m", "Bán điều khiển,E,27.12,20,V/m"));

        assertThat(draft.getList("points.point")).containsExactly("Bàn điều khiển", "Bán điều khiển");
        assertThat(draft.getList("preview.newPoints")).containsExactly("Bán điều khiển");
    }

    @Test
    void theLargerOfTwoFiguresForMinutesCounts() {
        employer.point(site, "Roof", 180);
        employer.point(site, "Gate", 10);

        JsonPath draft = preview("point,quantity,frequency_mhz,value,unit,minutes_per_day\nRoof,S,900,40,uW/cm2,60\n");

        assertThat(draft.getString("verdict")).isEqualTo("EXCEEDED");
        assertThat(draft.getString("preview.differences[0]")).contains("Roof", "60", "180");
        assertThat(draft.getList("preview.leftUnmeasured")).containsExactly("Gate");
    }

    @Test
    void theRegisterTightensTheVerdict() {
        employer.point(site, "Uncovered", 60, employer.transmitter(site, 2450, 2450));
        employer.point(site, Map.of("name", "Near", "minutesPerDay", 60, "zone", "NEAR"));

        JsonPath draft = preview(Sheets.of("Uncovered,E,27.12,1,V/m", "Near,E,27.12,1,V/m", "Plain,E,27.12,1,V/m"));

        assertThat(draft.getList("points.verdict")).containsExactly("INCONCLUSIVE", "INCONCLUSIVE", "COMPLIANT");
    }

    @Test
    void aJobsMinutesIncludeWhatAnotherLabMeasuredEarlier() {
        employer.point(site, Map.of("name", "Roof", "minutesPerDay", 70, "job", "Riggers"));
        employer.point(site, Map.of("name", "Ladder", "minutesPerDay", 70, "job", "Riggers"));
        employer.survey(site, world.otherLab.api(), today().minusDays(5), Sheets.of("Roof,S,900,40,uW/cm2"));

        assertThat(preview(Sheets.of("Ladder,S,900,40,uW/cm2")).getString("verdict"))
                .isEqualTo("EXCEEDED");
        assertThat(preview(Sheets.of("Ladder,S,900,40,uW/cm2", "Roof,S,900,4,uW/cm2"))
                        .getString("verdict"))
                .isEqualTo("COMPLIANT");
    }

    @Test
    void storedReadingsAreJudgedExactlyAsTheFileIs() {
        String sheet = """
                point,quantity,frequency_mhz,value,unit,position,time,minutes_per_day,zone,job
                "A ""1"", \\{x}",E,3-30,<0.5,V/m,1.5 m,,30,NEAR,NULL
                B,S,900,>12.25,uW/cm2,,2026-03-09T08:00:00.5+07:00,,,
                B,S,900,3,uW/cm2,,2026-03-09T08:01:00+07:00,,,
                "A ""1"", \\{x}",H,3-30,0.1,mG,,,,,
                """;
        JsonPath direct = expect(
                200,
                lab.request().contentType("text/csv; charset=UTF-8").body(sheet).post("/evaluations"));
        String survey = lab.draft(order, LocalDate.of(2026, 3, 9), sheet);

        assertThat(expect(200, lab.issue(survey)).getList("points")).isEqualTo(direct.getList("points"));
    }

    @Test
    void aBodyOverTheLimitIsRefusedWithItsCause() {
        JsonPath problem = expect(
                413,
                lab.uploading(today(), new byte[ReadingFiles.MAX_BYTES + 1]).post("/orders/{id}/surveys", order));

        assertThat(problem.getString("detail")).contains("50 MB");
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "8, 1", "900, 1"})
    void aFileFromAnotherTimeIsWarnedOf(int daysEarlier, int warnings) {
        JsonPath draft = preview(
                "Vị trí đo;Ngày đo;E 900 MHz (V/m)\nDesk;" + Formats.date(today().minusDays(daysEarlier)) + ";1");

        assertThat(draft.getList("preview.warnings")).hasSize(warnings);
    }

    @Test
    void aMisspeltParameterIsRefused() {
        byte[] file = SHEET.getBytes(StandardCharsets.UTF_8);

        JsonPath problem = expect(
                422,
                lab.uploading(today(), file).queryParam("minutes_per_day", 180).post("/orders/{id}/surveys", order));

        assertThat(problem.getList("errors.field")).containsExactly("minutes_per_day");
        expect(422, lab.request().queryParam("ruleset", "fcc-public").body(file).post("/evaluations"));
    }

    private JsonPath preview(String sheet) {
        return expect(201, lab.upload(order, today(), sheet));
    }
}
