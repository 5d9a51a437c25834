package vn.truongan.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class FormsTest {

    private static final String MARKUP = "=1+1 <script>alert(1)</script> \"'{inject:csrf.token} {0}";

    @Inject
    World world;

    @Test
    void aRefusedFormKeepsWhatWasTypedAndLinksEachError() {
        Visitor employer = world.employer.pages();

        Page refused = employer.submit(employer.open("/sites/new"), Map.of("name", MARKUP, "province", "33"));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select(".fault-summary a").eachAttr("href")).containsExactly("#address");
        assertThat(refused.html().select("#address[aria-invalid]")).hasSize(1);
        assertThat(refused.html().select("#name").val()).isEqualTo(MARKUP);
        assertThat(refused.html().select("#province [selected]").val()).isEqualTo("33");
    }

    @Test
    void aDoubleClickMakesOneRecordAndGoingBackAnother() {
        Visitor employer = world.employer.pages();
        Page form = employer.open("/sites/new");

        Page first = employer.submit(form, site("One"));

        assertThat(first.text("[role=status]")).startsWith("Đã khai báo cơ sở");
        assertThat(employer.visit(first.url()).text("[role=status]")).isEmpty();
        assertThat(employer.submit(form, site("One")).url()).isEqualTo(first.url());
        assertThat(employer.submit(form, site("Two")).url()).isNotEqualTo(first.url());
    }

    @Test
    void aStaleEditIsRefused() {
        Visitor employer = world.employer.pages();
        String site = world.employer.api().site("Before");
        Page form = employer.open("/sites/" + site + "/edit");
        employer.submit(form, Map.of("name", "First edit"));

        Page refused = employer.submit(form, Map.of("name", "Second edit"));

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.html().select("#name").val()).isEqualTo("Second edit");
        assertThat(world.employer.api().read("/sites/{id}", site).getString("name"))
                .isEqualTo("First edit");
    }

    @Test
    void numbersAreReadAndShownWithADecimalCommaAndNeverGuessed() {
        Visitor employer = world.employer.pages();
        String site = world.employer.api().site("Workshop");
        Page form = employer.open("/sites/" + site + "/transmitters/new");

        assertThat(employer.submit(form, Map.of("name", "A", "frequency", "27,12 MHz", "powerW", "1.500"))
                        .text("#powerW-error"))
                .isNotEmpty();
        assertThat(employer.submit(form, Map.of("name", "A", "frequency", "27,12 MHz", "powerW", "1,5"))
                        .text("#transmitters"))
                .contains("27,12 MHz · 1,5 W");
    }

    @Test
    void usersTextStaysTextInPagesAndExports() {
        Party employer = world.newEmployer();
        String site = employer.api().site(MARKUP);
        employer.api().point(site, MARKUP, 60);
        employer.api().order(site, world.lab.api());

        for (String path : List.of("", "/sites", "/sites/" + site, "/orders", "/sites?q=%22%3E%3Cscript%3E")) {
            assertThat(employer.pages().open(path).html().select("main script, head script:not([src])"))
                    .as(path)
                    .isEmpty();
        }
        assertThat(employer.pages().open("/sites/" + site).html().title()).startsWith(MARKUP);
        assertThat(employer.pages().open("/sites.csv").response().body()).contains("\"'=1+1 <script>");
    }

    @Test
    void aPostNeedsItsCsrfTokenAndMustBeAForm() {
        Party employer = world.newEmployer();
        Page form = employer.pages().open("/sites/new");

        Page forged = employer.pages()
                .submit(form, Map.of("name", "A", "province", "33", "address", "B", "csrf-token", "guess"));
        Page plain = employer.pages()
                .send(Jsoup.connect(form.url())
                        .method(Connection.Method.POST)
                        .header("Content-Type", "text/plain")
                        .requestBody("name=A"));

        assertThat(forged.status()).isEqualTo(400);
        assertThat(forged.text("main")).contains("Chưa có gì được lưu");
        assertThat(plain.status()).isEqualTo(415);
        assertThat(employer.api().read("/sites").getList("items")).isEmpty();
    }

    @Test
    void theChosenLanguageIsRemembered() {
        Visitor visitor = world.anonymous();

        assertThat(visitor.visit("/").html().select("html").attr("lang")).isEqualTo("vi");
        visitor.visit("/?lang=en");
        assertThat(visitor.visit("/no-such-page").text("h1")).isEqualTo("Not found");
        assertThat(visitor.visit("/sign-in").html().select("html").attr("lang")).isEqualTo("en");
    }

    @Test
    void aBadFileIsRefusedOnThePageByRowAndColumn() {
        Api employer = world.employer.api();
        String order = employer.order(employer.site("Workshop"), world.lab.api());
        Visitor lab = world.lab.pages();

        Page refused = lab.upload(
                lab.open("/orders/" + order),
                Map.of(),
                "a.csv",
                Sheets.of("A,E,900,abc,V/m").getBytes(StandardCharsets.UTF_8));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text(".fault-summary a"))
                .startsWith("Dòng 2, cột “value”")
                .contains("abc");
    }

    @Test
    void anUploadOverTheLimitGetsAPageThatSaysSo() {
        Api employer = world.employer.api();
        Visitor lab = world.lab.pages();
        Page form = lab.open("/orders/" + employer.order(employer.site("Workshop"), world.lab.api()));

        Page refused = lab.upload(form, Map.of(), "big.csv", new byte[ReadingFiles.MAX_BYTES + (3 << 20)]);

        assertThat(refused.status()).isEqualTo(413);
        assertThat(refused.text("main")).contains("50 MB", "Chưa có gì được lưu");
    }

    private static Map<String, String> site(String name) {
        return Map.of("name", name, "province", "33", "address", "Phường Thái Bình");
    }
}
