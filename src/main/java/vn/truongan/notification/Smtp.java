package vn.truongan.notification;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;

/** The mail server, if there is one. */
@ApplicationScoped
class Smtp {

    @CheckedTemplate(basePath = "notification/mail")
    static class Templates {
        static native TemplateInstance rich(Letter letter);

        static native TemplateInstance plain(Letter letter);
    }

    private final SmtpConfig config;
    private final Mailer mailer;

    Smtp(SmtpConfig config, Mailer mailer) {
        this.config = config;
        this.mailer = mailer;
    }

    boolean isConfigured() {
        return config.host().isPresent();
    }

    /** Returns once the server has taken the mail, and throws if it has not. */
    void send(String address, Letter letter) {
        mailer.send(Mail.withText(
                        address, letter.subjectLine(), Templates.plain(letter).render())
                .setHtml(Templates.rich(letter).render())
                .setFrom(config.from().orElseThrow())
                // RFC 3834: no out-of-office replies.
                .addHeader("Auto-Submitted", "auto-generated"));
    }
}
