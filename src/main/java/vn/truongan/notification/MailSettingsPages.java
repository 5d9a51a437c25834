package vn.truongan.notification;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.truongan.input.Fields;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** A person's own mail. Any member may change it, also a viewer. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class MailSettingsPages {

    static final String PATH = "/settings/notices";
    private static final String TOPIC = "mail";

    private enum Step {
        TURN_ON,
        TURN_OFF,
        SEND_LINK
    }

    @CheckedTemplate(basePath = "notification")
    static class Templates {
        static native TemplateInstance settings(Recipient recipient, MailStatus status, boolean canAsk, Form form);
    }

    private final Recipients recipients;
    private final Forms forms;

    MailSettingsPages(Recipients recipients, Forms forms) {
        this.recipients = recipients;
        this.forms = forms;
    }

    @GET
    @Path("settings/notices")
    public TemplateInstance show() {
        return page(forms.blank(TOPIC));
    }

    @POST
    @Path("settings/notices")
    public Response change() {
        return forms.submit(TOPIC, this::take, this::page);
    }

    private Forms.Done take(Fields fields) {
        Step step = fields.checked(fields.constant("step", List.of(Step.values())));
        if (step == Step.SEND_LINK) {
            recipients.askAgain();
            return new Forms.Done(PATH, "done_mail_link");
        }
        recipients.chooseMail(step == Step.TURN_ON);
        return new Forms.Done(PATH, "done_saved");
    }

    private TemplateInstance page(Form form) {
        MailStatus status = recipients.status();
        return Templates.settings(recipients.own(), status, status == MailStatus.UNCONFIRMED, form);
    }
}
