package vn.truongan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vn.truongan.local.InstalledPortal;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

/** The package, started without {@code --demo} on an empty folder. */
class FirstStartIT {

    @Test
    void thereAreNoDemoAccountsAndThePrintedLinkMakesOneOperatorForGood() throws Exception {
        try (InstalledPortal portal = InstalledPortal.unzip()) {
            portal.start();
            assertThat(Accounts.token(portal.loginUrl(), "truongan", "demo-employer", "demo"))
                    .isNull();
            Visitor visitor = new Visitor(portal.url());
            Page refused =
                    visitor.submit(visitor.visit("/sign-in"), Map.of("username", "demo-operator", "password", "demo"));
            assertThat(refused.url()).startsWith(portal.loginUrl());

            String link = Pattern.compile("http\\S+/invitations/\\S+")
                    .matcher(portal.console())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            Page registration = visitor.visit(visitor.visit(link)
                    .html()
                    .selectFirst("a[href*=registration]")
                    .absUrl("href"));
            Page offer = visitor.submit(
                    registration,
                    Map.of(
                            "username", "first",
                            "firstName", "Người Vận Hành",
                            "email", "first@example.test",
                            "password", Accounts.PASSWORD,
                            "password-confirm", Accounts.PASSWORD));
            Page home = visitor.submit(offer, Map.of());

            assertThat(home.text(".who")).contains("Người Vận Hành");
            assertThat(visitor.visit(home.url() + "?list=ALL").html().select(".records tbody tr"))
                    .hasSize(1);
            assertThat(home.html().select(".demo-note")).isEmpty();
            assertThat(visitor.visit(link).status()).isEqualTo(404);

            portal.stop();
            portal.start();
            assertThat(portal.console()).doesNotContain("/invitations/");
            assertThat(new Visitor(portal.url())
                            .signIn("first", Accounts.PASSWORD)
                            .open("")
                            .text(".who"))
                    .contains("Người Vận Hành");
            portal.stop();
        }
    }
}
