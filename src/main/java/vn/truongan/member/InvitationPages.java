package vn.truongan.member;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.WebConfig;

/** A new link is in the answer itself, since a redirect would mean keeping it somewhere. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class InvitationPages {

    private static final String TOPIC = "member";

    @CheckedTemplate(basePath = "member")
    static class Templates {
        static native TemplateInstance invite(Form form, List<Choice> roles);

        static native TemplateInstance invited(InvitationView invitation, String link, String back);
    }

    private final Invitations invitations;
    private final Tenant tenant;
    private final Forms forms;
    private final WebConfig config;

    InvitationPages(Invitations invitations, Tenant tenant, Forms forms, WebConfig config) {
        this.invitations = invitations;
        this.tenant = tenant;
        this.forms = forms;
        this.config = config;
    }

    @GET
    @Path("settings/invitations/new")
    public TemplateInstance blank() {
        tenant.caller().requireAdmin().requireUnsuspended();
        return form(forms.blank(TOPIC));
    }

    @POST
    @Path("settings/invitations/new")
    public Response invite() {
        return forms.answer(
                TOPIC,
                fields -> Response.ok(invited(invitations.invite(fields), MemberPages.LIST))
                        .build(),
                InvitationPages::form);
    }

    @POST
    @Path("settings/invitations/{id}/revoke")
    public Response revoke(@RestPath UUID id) {
        invitations.revoke(id);
        return forms.redirect(new Forms.Done(MemberPages.LIST, "done_invitation_revoked"));
    }

    @POST
    @Path("organisations/{id}/invitation")
    public TemplateInstance inviteAdmin(@RestPath UUID id) {
        return invited(invitations.inviteAdmin(id), "/organisations/" + id);
    }

    private TemplateInstance invited(Invitations.Made made, String back) {
        return Templates.invited(made.invitation(), JoiningPages.link(config, made), back);
    }

    private static TemplateInstance form(Form form) {
        return Templates.invite(form, MemberPages.roleChoices());
    }
}
