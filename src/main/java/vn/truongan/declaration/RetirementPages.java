package vn.truongan.declaration;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class RetirementPages {
    private static final String TOPIC = "retirement";

    @CheckedTemplate(basePath = "declaration")
    static class Templates {
        static native TemplateInstance retire(SiteView site, RegisterPart part, String name, Form form);

        static native TemplateInstance restore(DeclarationView declaration, Form form);
    }

    private final Retirements retirements;
    private final Sites sites;
    private final Forms forms;

    RetirementPages(Retirements retirements, Sites sites, Forms forms) {
        this.retirements = retirements;
        this.sites = sites;
        this.forms = forms;
    }

    @GET
    @Path("sites/{siteId}/retire")
    public TemplateInstance checkSite(@RestPath UUID siteId) {
        return page(siteId, RegisterPart.SITE, siteId, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/{siteId}/retire")
    public Response retireSite(@RestPath UUID siteId) {
        return retire(siteId, RegisterPart.SITE, siteId);
    }

    @GET
    @Path("sites/{siteId}/transmitters/{id}/retire")
    public TemplateInstance checkTransmitter(@RestPath UUID siteId, @RestPath UUID id) {
        return page(siteId, RegisterPart.TRANSMITTER, id, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/{siteId}/transmitters/{id}/retire")
    public Response retireTransmitter(@RestPath UUID siteId, @RestPath UUID id) {
        return retire(siteId, RegisterPart.TRANSMITTER, id);
    }

    @GET
    @Path("sites/{siteId}/points/{id}/retire")
    public TemplateInstance checkPoint(@RestPath UUID siteId, @RestPath UUID id) {
        return page(siteId, RegisterPart.POINT, id, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/{siteId}/points/{id}/retire")
    public Response retirePoint(@RestPath UUID siteId, @RestPath UUID id) {
        return retire(siteId, RegisterPart.POINT, id);
    }

    @GET
    @Path("declarations/{id}/restore")
    public TemplateInstance checkRestoring(@RestPath UUID id) {
        return Templates.restore(retirements.findForChange(id).requireStanding(), forms.blank(TOPIC));
    }

    @POST
    @Path("declarations/{id}/restore")
    public Response restore(@RestPath UUID id) {
        return forms.redirect(new Forms.Done("/sites/" + retirements.restore(id).siteId(), "done_restored"));
    }

    private Response retire(UUID siteId, RegisterPart part, UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    retirements.retire(siteId, part, id, fields);
                    return new Forms.Done("/sites/" + siteId, "done_retired");
                },
                form -> page(siteId, part, id, form));
    }

    private TemplateInstance page(UUID siteId, RegisterPart part, UUID id, Form form) {
        return Templates.retire(
                sites.findForChange(siteId),
                part,
                retirements.subject(siteId, part, id).label(),
                form);
    }
}
