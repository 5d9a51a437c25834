package vn.truongan.credential;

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

/** Pages only: were there an API for this, a leaked credential could make itself successors. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class CredentialPages {

    private static final String TOPIC = "credential";
    private static final String LIST = "/settings/credentials";

    @CheckedTemplate(basePath = "credential")
    static class Templates {
        static native TemplateInstance list(List<CredentialView> credentials, int max, String tokenUrl);

        static native TemplateInstance create(Form form, List<Choice> roles);

        static native TemplateInstance created(
                CredentialView credential, String secret, String tokenUrl, String apiUrl);

        static native TemplateInstance revoke(CredentialView credential, Form form);
    }

    private final Credentials credentials;
    private final Provisioning provisioning;
    private final ServiceClients clients;
    private final Tenant tenant;
    private final Forms forms;
    private final WebConfig config;

    CredentialPages(
            Credentials credentials,
            Provisioning provisioning,
            ServiceClients clients,
            Tenant tenant,
            Forms forms,
            WebConfig config) {
        this.credentials = credentials;
        this.provisioning = provisioning;
        this.clients = clients;
        this.tenant = tenant;
        this.forms = forms;
        this.config = config;
    }

    @GET
    @Path("settings/credentials")
    public TemplateInstance list() {
        return Templates.list(credentials.all(), Provisioning.MAX_CREDENTIALS, clients.tokenUrl());
    }

    @GET
    @Path("settings/credentials/new")
    public TemplateInstance blank() {
        tenant.caller().requireAdmin().requireUnsuspended();
        return form(forms.blank(TOPIC));
    }

    /** It answers with the secret instead of redirecting, which would mean keeping it somewhere. */
    @POST
    @Path("settings/credentials/new")
    public Response create() {
        return forms.answer(
                TOPIC,
                fields -> {
                    Provisioning.Created created = provisioning.create(fields);
                    return Response.ok(Templates.created(
                                    created.credential(),
                                    created.secret(),
                                    clients.tokenUrl(),
                                    config.url() + Portal.API))
                            .build();
                },
                CredentialPages::form);
    }

    @GET
    @Path("settings/credentials/{id}/revoke")
    public TemplateInstance checkBeforeRevoking(@RestPath UUID id) {
        return Templates.revoke(credentials.find(id), forms.blank(TOPIC));
    }

    @POST
    @Path("settings/credentials/{id}/revoke")
    public Response revoke(@RestPath UUID id) {
        boolean gone = provisioning.revoke(id);
        return forms.redirect(new Forms.Done(LIST, gone ? "done_credential_revoked" : "done_credential_revoked_here"));
    }

    private static TemplateInstance form(Form form) {
        return Templates.create(form, Choice.of(Provisioning.ROLES));
    }
}
