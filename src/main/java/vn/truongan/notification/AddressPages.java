package vn.truongan.notification;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;

/** Where the link in a confirmation leads. It needs a sign-in and a button, so a mail scanner confirms nothing. */
@Path("/confirm-address/{secret}")
@Produces(MediaType.TEXT_HTML)
public class AddressPages {

    @CheckedTemplate(basePath = "notification")
    static class Templates {
        static native TemplateInstance confirm(String address, Form form);

        static native TemplateInstance confirmed();
    }

    private final Recipients recipients;
    private final Forms forms;

    AddressPages(Recipients recipients, Forms forms) {
        this.recipients = recipients;
        this.forms = forms;
    }

    static String path(String secret) {
        return "/confirm-address/" + secret;
    }

    @GET
    public TemplateInstance ask(@RestPath String secret) {
        return Templates.confirm(recipients.addressProvedBy(secret), forms.blank("mail"));
    }

    @POST
    public TemplateInstance confirm(@RestPath String secret) {
        recipients.confirm(secret);
        return Templates.confirmed();
    }
}
