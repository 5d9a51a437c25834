package vn.truongan.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Downloads;

@PortalTest
class BrowserRulesTest {

    @Inject
    World world;

    @ParameterizedTest
    @ValueSource(strings = {"/", "/no-such-page", "/static/logo.svg", "/api/v1/me", "/sign-in"})
    void everyAnswerCarriesThePolicy(String path) throws IOException {
        Connection.Response response = unfollowed(path).execute();

        assertThat(response.header("Content-Security-Policy").split("; "))
                .contains(
                        "default-src 'none'",
                        "script-src 'self'",
                        "style-src 'self'",
                        "object-src 'none'",
                        "base-uri 'none'",
                        "frame-ancestors 'none'",
                        "form-action 'self' " + world.loginUrl + "/realms/truongan/");
        assertThat(response.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(response.header("Referrer-Policy")).isEqualTo("same-origin");
        assertThat(response.header("Access-Control-Allow-Origin")).isNull();
    }

    @Test
    void noCookieOfASignInIsOpenToScriptsOrToOtherSites() throws IOException {
        Visitor visitor = world.anonymous();
        Page login = visitor.visit("/sign-in?lang=en");
        String callback = Jsoup.connect(login.html().select("form").attr("action"))
                .cookies(visitor.cookies())
                .data("username", world.employer.login(), "password", Accounts.PASSWORD)
                .method(Connection.Method.POST)
                .followRedirects(false)
                .execute()
                .header("Location");

        List<String> session = Jsoup.connect(callback)
                .cookies(visitor.cookies())
                .followRedirects(false)
                .execute()
                .headers("Set-Cookie");
        List<String> others = unfollowed("/?lang=en").execute().headers("Set-Cookie");

        assertThat(session)
                .filteredOn(cookie -> cookie.startsWith("q_session"))
                .isNotEmpty()
                .allSatisfy(BrowserRulesTest::isGuarded);
        assertThat(others).hasSize(2).allSatisfy(BrowserRulesTest::isGuarded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-site", "same-site"})
    void anotherSiteCanNeitherSignOutNorPostEvenWithTheToken(String site) {
        Visitor visitor = world.employer.pages();
        Page form = visitor.open("/sites/new");

        Page posted = visitor.send(Jsoup.connect(form.url())
                .method(Connection.Method.POST)
                .header("Sec-Fetch-Site", site)
                .data("csrf-token", visitor.cookies().get("csrf-token"))
                .data("name", "Planted", "province", "33", "address", "Mỹ Hào"));
        Page signOut = visitor.send(Jsoup.connect(world.url + "/sign-out").header("Sec-Fetch-Site", site));

        assertThat(posted.status()).isEqualTo(400);
        assertThat(world.employer.api().read("/sites?q=planted").getList("items"))
                .isEmpty();
        assertThat(signOut.url()).isEqualTo(world.url + "/account");
        assertThat(signOut.html().select("main a[href=/sign-out]")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//elsewhere.invalid/",
                "//elsewhere.invalid/../o/1",
                "/%2Felsewhere.invalid/",
                "/%5Celsewhere.invalid",
                "/sign-in?redirect_uri=//elsewhere.invalid&next=//elsewhere.invalid",
                "/?lang=en%0D%0ALocation:%20//elsewhere.invalid"
            })
    void noAddressLeadsToAnotherHost(String path) throws IOException {
        Connection.Response response =
                unfollowed(path).cookies(world.employer.pages().cookies()).execute();

        assertThat(response.headers("Location")).allMatch(to -> to.startsWith(world.url + "/"));
        assertThat(response.headers("Set-Cookie")).noneMatch(cookie -> cookie.contains("elsewhere"));
        assertThat(response.parse().select("a[href]").eachAttr("abs:href"))
                .noneMatch(link -> link.startsWith("http://elsewhere"));
    }

    @Test
    void anAttachmentDownloadsWhateverItHolds() {
        Visitor pages = world.employer.pages();
        byte[] script = "%PDF-1.4 <script>alert(1)</script>".getBytes(StandardCharsets.US_ASCII);
        Page listed = pages.upload(
                pages.open("/sites/" + world.employer.api().site("Papers") + "/documents"), Map.of(), "a.pdf", script);

        Connection.Response file =
                pages.visit(listed.html().select("a.entry-title").attr("href")).response();

        assertThat(file.bodyAsBytes()).isEqualTo(script);
        assertThat(file.contentType()).isEqualTo("application/octet-stream");
        assertThat(file.header("Content-Disposition")).startsWith("attachment;");
    }

    @Test
    void aFilesNameCannotAddAHeaderOrAParameter() {
        assertThat(Downloads.of("", "text/csv", "a\r\nSet-Cookie: b=\"c\";.csv").getHeaderString("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a__Set-Cookie__b__c__.csv\";"
                        + " filename*=UTF-8''a%0D%0ASet-Cookie%3A%20b%3D%22c%22%3B.csv");
    }

    private static void isGuarded(String cookie) {
        assertThat(cookie).containsIgnoringCase("; HttpOnly").containsIgnoringCase("; SameSite=Lax");
    }

    private Connection unfollowed(String path) {
        return Jsoup.connect(world.url + path)
                .followRedirects(false)
                .ignoreHttpErrors(true)
                .ignoreContentType(true);
    }
}
