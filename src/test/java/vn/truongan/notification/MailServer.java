package vn.truongan.notification;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A real SMTP server on loopback, which a test can take down and bring back. */
public class MailServer implements QuarkusTestResourceLifecycleManager {

    private static final String LOOPBACK = "127.0.0.1";
    private static final String USER = "portal";
    private static final String PASSWORD = "a test password";

    record Received(String to, String subject, String text, Document html) {}

    private GreenMail server;
    private int port;

    @Override
    public Map<String, String> start() {
        up();
        return Map.of(
                "TRUONGAN_SMTP_HOST",
                LOOPBACK,
                "TRUONGAN_SMTP_PORT",
                String.valueOf(port),
                "TRUONGAN_SMTP_USER",
                USER,
                "TRUONGAN_SMTP_PASSWORD",
                PASSWORD,
                "TRUONGAN_SMTP_FROM",
                "portal@example.test",
                "TRUONGAN_SMTP_TLS",
                "none");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(MailServer.class));
    }

    @Override
    public void stop() {
        server.stop();
    }

    /** With no mail, and on the same port as before. */
    void up() {
        ServerSetup setup = new ServerSetup(port, LOOPBACK, ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(Duration.ofSeconds(30).toMillis());
        server = new GreenMail(setup);
        server.start();
        server.setUser("portal@example.test", USER, PASSWORD);
        port = server.getSmtp().getPort();
    }

    List<Received> mailTo(String address) {
        return Stream.of(server.getReceivedMessages())
                .map(MailServer::read)
                .filter(mail -> mail.to.equals(address))
                .toList();
    }

    private static Received read(MimeMessage message) {
        try {
            Multipart both = (Multipart) message.getContent();
            return new Received(
                    Stream.of(message.getAllRecipients()).map(Object::toString).collect(Collectors.joining(",")),
                    message.getSubject(),
                    (String) both.getBodyPart(0).getContent(),
                    Jsoup.parse((String) both.getBodyPart(1).getContent()));
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }
}
