package vn.truongan.survey;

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
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class RevisionPages {

    private static final String TOPIC = "revision";

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance revise(SurveyView survey, Form form);
    }

    private final Surveys surveys;
    private final Revisions revisions;
    private final Forms forms;

    RevisionPages(Surveys surveys, Revisions revisions, Forms forms) {
        this.surveys = surveys;
        this.revisions = revisions;
        this.forms = forms;
    }

    @GET
    @Path("surveys/{id}/revise")
    public TemplateInstance askWhy(@RestPath UUID id) {
        return Templates.revise(revisions.findRevisable(id), forms.blank(TOPIC));
    }

    @POST
    @Path("surveys/{id}/revise")
    public Response begin(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done("/orders/" + revisions.begin(id, fields), "done_revision_begun"),
                form -> Templates.revise(surveys.find(id), form));
    }

    @POST
    @Path("surveys/{id}/keep")
    public Response abandon(@RestPath UUID id) {
        revisions.abandon(id);
        return forms.redirect(new Forms.Done("/surveys/" + id, "done_revision_abandoned"));
    }
}
