package vn.truongan.notification;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** The mail server, if there is one. */
@ApplicationScoped
class Smtp {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @CheckedTemplate(basePath = "notification/mail")
    static class Templates {
        static native TemplateInstance rich(Letter letter);

        static native TemplateInstance plain(Letter letter);
    }

    private final SmtpConfig config;
    private final ReactiveMailer mailer;
    private final Vertx vertx;

    Smtp(SmtpConfig config, ReactiveMailer mailer, Vertx vertx) {
        this.config = config;
        this.mailer = mailer;
        this.vertx = vertx;
    }

    boolean isConfigured() {
        return config.host().isPresent();
    }

    /** Returns once the server has taken the mail, and throws if it has not. */
    void send(String address, Letter letter) {
        Mail mail = Mail.withText(
                        address, letter.subjectLine(), Templates.plain(letter).render())
                .setHtml(Templates.rich(letter).render())
                .setFrom(config.from().orElseThrow())
                // RFC 3834: no out-of-office replies.
                .addHeader("Auto-Submitted", "auto-generated");
        // Connecting from any other thread than an event loop's, the client can miss a quick server's greeting.
        mailer.send(mail)
                .runSubscriptionOn(task -> vertx.runOnContext(now -> task.run()))
                .await()
                .atMost(PATIENCE);
    }
}
