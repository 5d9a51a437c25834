package vn.truongan.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Portal;

/** The way in: the public first page, then the choice of organisation. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class EntrancePages {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance landing();

        static native TemplateInstance choose(List<Caller> memberships);
    }

    private final Memberships memberships;
    private final Tenant tenant;

    EntrancePages(Memberships memberships, Tenant tenant) {
        this.memberships = memberships;
        this.tenant = tenant;
    }

    @GET
    public Response landing() {
        return tenant.person().isPresent()
                ? signedIn()
                : Response.ok(Templates.landing()).build();
    }

    /** Reaching this takes a sign-in at Keycloak. */
    @GET
    @Path("sign-in")
    public Response signedIn() {
        List<Caller> callers = memberships.of(tenant.person().orElseThrow());
        return callers.size() == 1
                ? Response.seeOther(URI.create(Portal.home(callers.get(0).organisationId())))
                        .build()
                : Response.ok(Templates.choose(callers)).build();
    }
}
