package vn.truongan.site;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SiteFormPages {

    private static final String TOPIC = "site";

    @CheckedTemplate(basePath = "site")
    static class Templates {
        static native TemplateInstance register(Form form, List<Choice> provinces);

        static native TemplateInstance change(SiteView site, Form form, List<Choice> provinces);
    }

    private final Sites sites;
    private final Tenant tenant;
    private final Forms forms;

    SiteFormPages(Sites sites, Tenant tenant, Forms forms) {
        this.sites = sites;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("sites/new")
    public TemplateInstance blank() {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return Templates.register(forms.blank(TOPIC), Choice.provinces());
    }

    @POST
    @Path("sites/new")
    public Response register() {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done(
                        "/sites/" + sites.register(fields) + "/transmitters/new", "done_site_registered"),
                form -> Templates.register(form, Choice.provinces()));
    }

    @GET
    @Path("sites/{siteId}/edit")
    public TemplateInstance edit(@RestPath UUID siteId) {
        SiteView site = sites.findForChange(siteId);
        Form form = forms.filled(
                TOPIC,
                Map.of(
                        "name",
                        site.name(),
                        "province",
                        site.province().code(),
                        "address",
                        site.address(),
                        "code",
                        requireNonNullElse(site.code(), ""),
                        "monthsBetweenSurveys",
                        requireNonNullElse(site.monthsBetween(), ""),
                        "version",
                        site.version()));
        return Templates.change(site, form, Choice.provinces());
    }

    @POST
    @Path("sites/{siteId}/edit")
    public Response change(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    sites.change(siteId, fields);
                    return new Forms.Done("/sites/" + siteId, "done_saved");
                },
                form -> Templates.change(sites.find(siteId), form, Choice.provinces()));
    }
}
