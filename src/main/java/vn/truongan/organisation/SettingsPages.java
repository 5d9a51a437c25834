package vn.truongan.organisation;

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
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SettingsPages {

    private static final String TOPIC = "organisation";

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance settings(OrganisationView organisation, boolean isAdmin);

        static native TemplateInstance change(Form form);
    }

    private final Settings settings;
    private final Tenant tenant;
    private final Forms forms;

    SettingsPages(Settings settings, Tenant tenant, Forms forms) {
        this.settings = settings;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("settings")
    public TemplateInstance show() {
        return Templates.settings(
                settings.current().organisation(), tenant.caller().role() == Role.ADMIN);
    }

    @GET
    @Path("settings/edit")
    public TemplateInstance edit() {
        tenant.caller().requireAdmin();
        Settings.Current current = settings.current();
        OrganisationView own = current.organisation();
        return Templates.change(forms.filled(
                TOPIC,
                Map.of(
                        "address", own.address(),
                        "phone", requireNonNullElse(own.phone(), ""),
                        "representative", requireNonNullElse(own.representative(), ""),
                        "version", current.version())));
    }

    @POST
    @Path("settings/edit")
    public Response change() {
        return forms.submit(
                TOPIC,
                fields -> {
                    settings.change(fields);
                    return new Forms.Done("/settings", "done_saved");
                },
                Templates::change);
    }
}
