package vn.truongan.upload;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.ColumnRole;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** Shows an organisation its remembered headings, so that a wrong one cannot go on unseen. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class MappingPages {

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance mappings(Map<String, ColumnRole> roles, boolean canWrite);
    }

    private final ColumnMappings mappings;
    private final Tenant tenant;
    private final Forms forms;

    MappingPages(ColumnMappings mappings, Tenant tenant, Forms forms) {
        this.mappings = mappings;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("column-mappings")
    public TemplateInstance list() {
        return Templates.mappings(
                mappings.all(), tenant.caller().writesAs(tenant.caller().kind()));
    }

    @POST
    @Path("column-mappings")
    public Response forget(@RestForm @Nullable String heading) {
        mappings.forget(requireNonNullElse(heading, ""));
        return forms.redirect(new Forms.Done("/column-mappings", "done_mapping_forgotten"));
    }
}
