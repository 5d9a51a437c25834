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
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DeclarationPages {
    private static final String RESTRICTION = "restriction";
    private static final String REJECTION = "rejection";

    @CheckedTemplate(basePath = "declaration")
    static class Templates {
        static native TemplateInstance restrict(SiteView site, LimitedStays stays, Form form);

        static native TemplateInstance reject(DeclarationView declaration, Form form);
    }

    private final Declarations declarations;
    private final Restrictions restrictions;
    private final Rejections rejections;
    private final Sites sites;
    private final Forms forms;

    DeclarationPages(
            Declarations declarations, Restrictions restrictions, Rejections rejections, Sites sites, Forms forms) {
        this.declarations = declarations;
        this.restrictions = restrictions;
        this.rejections = rejections;
        this.sites = sites;
        this.forms = forms;
    }

    @GET
    @Path("sites/{siteId}/points/{id}/restrict")
    public TemplateInstance restriction(@RestPath UUID siteId, @RestPath UUID id) {
        return restrictionPage(siteId, id, forms.blank(RESTRICTION));
    }

    @POST
    @Path("sites/{siteId}/points/{id}/restrict")
    public Response restrict(@RestPath UUID siteId, @RestPath UUID id) {
        return forms.submit(
                RESTRICTION,
                fields -> {
                    restrictions.restrict(siteId, id, fields);
                    return new Forms.Done("/sites/" + siteId, "done_restricted");
                },
                form -> restrictionPage(siteId, id, form));
    }

    @GET
    @Path("declarations/{id}/reject")
    public TemplateInstance checkRejection(@RestPath UUID id) {
        return Templates.reject(rejections.findForReview(id).requireStanding(), forms.blank(REJECTION));
    }

    @POST
    @Path("declarations/{id}/reject")
    public Response reject(@RestPath UUID id) {
        return forms.submit(
                REJECTION,
                fields ->
                        new Forms.Done("/sites/" + rejections.reject(id, fields).siteId(), "done_declaration_rejected"),
                form -> Templates.reject(declarations.find(id), form));
    }

    private TemplateInstance restrictionPage(UUID siteId, UUID pointId, Form form) {
        return Templates.restrict(sites.findInCare(siteId), restrictions.staysAround(siteId, pointId), form);
    }
}
