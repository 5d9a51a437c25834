package vn.truongan.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.tenancy.Caller;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.WebConfig;

@Path("/invitations/{secret}")
@Produces(MediaType.TEXT_HTML)
public class InvitationPages {

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance join(Caller offer, Form form);
    }

    private final Invitations invitations;
    private final Forms forms;

    InvitationPages(Invitations invitations, Forms forms) {
        this.invitations = invitations;
        this.forms = forms;
    }

    static String link(WebConfig config, String secret) {
        return config.url() + "/invitations/" + secret;
    }

    @GET
    public TemplateInstance offer(@RestPath String secret) {
        return Templates.join(invitations.offer(secret), forms.blank("invitation"));
    }

    @POST
    public Response accept(@RestPath String secret) {
        return Response.seeOther(
                        URI.create(Portal.home(invitations.accept(secret).organisationId())))
                .build();
    }
}
