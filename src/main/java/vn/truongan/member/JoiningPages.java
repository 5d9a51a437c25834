package vn.truongan.member;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.WebConfig;

@Path("/invitations/{secret}")
@Produces(MediaType.TEXT_HTML)
public class JoiningPages {

    @CheckedTemplate(basePath = "member")
    static class Templates {
        static native TemplateInstance join(Caller offer, boolean joined, Form form);
    }

    private final Joining joining;
    private final Tenant tenant;
    private final Forms forms;

    JoiningPages(Joining joining, Tenant tenant, Forms forms) {
        this.joining = joining;
        this.tenant = tenant;
        this.forms = forms;
    }

    static String link(WebConfig config, Invitations.Made made) {
        return config.url() + "/invitations/" + made.secret();
    }

    @GET
    public TemplateInstance offer(@RestPath String secret) {
        Joining.Offer offer = joining.offer(secret);
        return Templates.join(offer.member(), offer.joined(), forms.blank("invitation"));
    }

    @POST
    public Response accept(@RestPath String secret) {
        tenant.actAs(joining.accept(secret));
        return forms.redirect(new Forms.Done("", "done_member_joined"));
    }
}
