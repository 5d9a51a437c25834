package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** It changes the realm's mail server for a moment, and then leaves the realm with none. */
@PortalTest
class PasswordResetTest {

    private static final String FORGOT = "a[href*=reset-credentials]";

    @Inject
    World world;

    @Test
    void aForgottenPasswordIsResetByMailOnlyWhileThereIsAServer() throws Exception {
        var admin = new KeycloakAdmin(
                new Ports(
                        URI.create(world.url).getPort(),
                        URI.create(world.loginUrl).getPort()),
                Secrets.keptIn(world.accounts.dataFolder().resolve("secrets.properties")));
        String login = "forgetful-" + UUID.randomUUID();
        world.accounts.newPerson(login);
        GreenMail mail = new GreenMail(new ServerSetup(0, Ports.LOOPBACK, ServerSetup.PROTOCOL_SMTP).dynamicPort());
        mail.start();
        try {
            admin.useMailServer(new MailSettings(Map.of(
                            "TRUONGAN_SMTP_HOST",
                            Ports.LOOPBACK,
                            "TRUONGAN_SMTP_PORT",
                            String.valueOf(mail.getSmtp().getPort()),
                            "TRUONGAN_SMTP_FROM",
                            "portal@example.test",
                            "TRUONGAN_SMTP_TLS",
                            "none"))
                    .forKeycloak());
            Visitor visitor = world.anonymous();
            visitor.submit(
                    visitor.visit(
                            visitor.visit("/sign-in").html().expectFirst(FORGOT).absUrl("href")),
                    Map.of("username", login));

            var parts = (jakarta.mail.Multipart) mail.getReceivedMessages()[0].getContent();
            String link = Pattern.compile("http\\S+")
                    .matcher(parts.getBodyPart(0).getContent().toString())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            Page done = visitor.submit(
                    visitor.visit(link),
                    Map.of("password-new", "another long password", "password-confirm", "another long password"));
            assertThat(done.url()).startsWith(world.url);
            world.anonymous().signIn(login, "another long password");
        } finally {
            admin.useMailServer(Map.of());
            mail.stop();
        }
        Page signIn = world.anonymous().visit("/sign-in");
        assertThat(signIn.html().select(FORGOT)).isEmpty();
        assertThat(signIn.html().select(".way-back a").eachAttr("href")).containsExactly(world.url + "/");
    }
}
