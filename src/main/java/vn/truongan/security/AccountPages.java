package vn.truongan.security;

import io.quarkus.oidc.OidcSession;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;

/** A person's password and one-time passwords. Keycloak keeps both, and asks for them on its own pages. */
@Path(AccountPages.PATH)
@Produces(MediaType.TEXT_HTML)
public class AccountPages {

    static final String PATH = "/account";

    @CheckedTemplate(basePath = "security")
    static class Templates {
        static native TemplateInstance account(String console);
    }

    private final OidcSession session;

    AccountPages(OidcSession session) {
        this.session = session;
    }

    @GET
    public TemplateInstance show() {
        // The issuer is Keycloak's address as people see it, which the portal's own setting need not be.
        return Templates.account(session.getIdToken().getIssuer()
                + "/account/account-security/device-activity?referrer=truongan-portal");
    }

    @POST
    @Path("password")
    public Response changePassword() {
        return signInAgainFor("UPDATE_PASSWORD");
    }

    @POST
    @Path("one-time-password")
    public Response setUpOneTimePasswords() {
        return signInAgainFor("CONFIGURE_TOTP");
    }

    /** Keycloak does such things in the course of a sign-in, which Quarkus begins only for want of its own cookie. */
    private Response signInAgainFor(String action) {
        session.logout().await().indefinitely();
        return Response.seeOther(URI.create(PATH + "?kc_action=" + action)).build();
    }
}
