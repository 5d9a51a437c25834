package vn.truongan.upload;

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
import vn.truongan.survey.MandateRef;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** Where an employer uploads the spreadsheet of a lab that is not on the portal. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class EntryUploadPages {
    @CheckedTemplate(basePath = "outside")
    static class Templates {
        static native TemplateInstance upload(SiteView site, Form form);
    }

    private final Sites sites;
    private final UploadForm uploadForm;
    private final Forms forms;

    EntryUploadPages(Sites sites, UploadForm uploadForm, Forms forms) {
        this.sites = sites;
        this.uploadForm = uploadForm;
        this.forms = forms;
    }

    @GET
    @Path("sites/{id}/results/upload")
    public TemplateInstance blank(@RestPath UUID id) {
        return Templates.upload(sites.findForChange(id).requireInUse(), forms.blank(UploadForm.TOPIC));
    }

    @POST
    @Path("sites/{id}/results/upload")
    public Response upload(@RestPath UUID id) {
        return uploadForm.submit(MandateRef.ownSite(id), form -> Templates.upload(sites.find(id), form));
    }
}
