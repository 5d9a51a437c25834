package vn.truongan.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.truongan.province.Province;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SettingsPages {

    private static final String TOPIC = "organisation";

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance settings(
                RegistryEntry entry,
                List<Province> provinces,
                List<DecisionView> decisions,
                boolean isAdmin,
                boolean canChange);

        static native TemplateInstance change(Form form);

        static native TemplateInstance claim(Form form, List<Choice> provinces);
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
        Settings.Current current = settings.current();
        Caller caller = tenant.caller();
        boolean isAdmin = caller.role() == Role.ADMIN;
        return Templates.settings(
                current.entry(),
                current.provinces(),
                current.decisions(),
                isAdmin,
                isAdmin && caller.writesAs(caller.kind()));
    }

    @GET
    @Path("settings/edit")
    public TemplateInstance edit() {
        tenant.caller().requireAdmin().requireUnsuspended();
        return Templates.change(forms.filled(TOPIC, settings.current().entry().asFormValues()));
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

    @GET
    @Path("settings/claim")
    public TemplateInstance editClaim() {
        return claimPage(forms.filled(SignUpPages.TOPIC, settings.openClaim().asFormValues()));
    }

    @POST
    @Path("settings/claim")
    public Response claimAgain() {
        return forms.submit(
                SignUpPages.TOPIC,
                fields -> {
                    settings.claimAgain(fields);
                    return new Forms.Done("/settings", "done_claim_sent");
                },
                SettingsPages::claimPage);
    }

    private static TemplateInstance claimPage(Form form) {
        return Templates.claim(form, Choice.provinces());
    }
}
