package vn.truongan.dossier;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class DossierTest {
    @Inject
    World world;

    @Test
    void thePageAndThePdfHoldTheSameRecordsAndNoDraftOrNote() throws IOException {
        Api employer = world.employer.api();
        Api lab = world.lab.api();
        String site = employer.site("Mast <b>&</b>");
        String roof = employer.point(site, "Roof", 180, employer.transmitter(site, 900, 900));
        lab.withdraw(employer.survey(site, lab, today().minusDays(20), Sheets.of("Roof,S,900,7.25,uW/cm2")));
        employer.survey(site, lab, today().minusDays(10), Sheets.of("Roof,S,900,48.6,uW/cm2"));
        lab.draft(employer.order(site, lab), today(), Sheets.of("Drafted,S,900,1,uW/cm2"));
        expect(
                201,
                employer.request()
                        .queryParams("labName", "Outside", "reportNumber", "1", "measuredOn", today().toString())
                        .contentType("application/octet-stream")
                        .body(Sheets.of("Drafted,S,900,1,uW/cm2").getBytes(StandardCharsets.UTF_8))
                        .post("/sites/{id}/results", site));
        Visitor pages = world.employer.pages();
        assertThat(pages.open("/sites/" + site + "/dossier").text("main"))
                .contains("48,6")
                .doesNotContain("Drafted", "Outside");
        String action = employer.read("/sites/{id}/actions", site).getString("items[0].id");
        pages.upload(
                pages.open("/actions/" + action + "/protect"),
                Map.of("description", "Took turns"),
                "rota.pdf",
                "%PDF-".getBytes(StandardCharsets.US_ASCII));
        expect(
                200,
                employer.post(
                        "/sites/{site}/points/{id}/restrict",
                        Map.of("minutesPerDay", 100, "reason", "New rota"),
                        site,
                        roof));
        Visitor officer = world.authority.pages();
        officer.submit(officer.open("/sites/" + site + "/reviews"), Map.of("text", "Our own note"));

        Visitor.Page page = officer.open("/sites/" + site + "/dossier");
        try (PDDocument pdf = Loader.loadPDF(
                officer.open("/sites/" + site + "/dossier.pdf").response().bodyAsBytes())) {
            for (String text : List.of(
                    page.text("main"), new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))) {
                assertThat(text)
                        .contains(
                                "Mast <b>&</b>",
                                "48,6",
                                "7,25",
                                "Wrong probe",
                                "Took turns",
                                "rota.pdf",
                                "New rota",
                                "Tự khai báo",
                                "Chưa ghi nhận việc thông báo")
                        .doesNotContain("Drafted", "Our own note");
            }
        }

        officer.submit(
                officer.visit(page.html().select("#declarations a").attr("href")),
                Map.of("reason", "No rota was found"));
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
    }
}
