package vn.truongan.outside;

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
import vn.truongan.survey.Rejecting;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class RejectionPages {
    private static final String TOPIC = "rejection";

    @CheckedTemplate(basePath = "outside")
    static class Templates {
        static native TemplateInstance reject(SurveyView survey, Form form);
    }

    private final Surveys surveys;
    private final Rejecting rejecting;
    private final Forms forms;

    RejectionPages(Surveys surveys, Rejecting rejecting, Forms forms) {
        this.surveys = surveys;
        this.rejecting = rejecting;
        this.forms = forms;
    }

    @GET
    @Path("surveys/{id}/reject")
    public TemplateInstance check(@RestPath UUID id) {
        return Templates.reject(rejecting.findRejectable(id), forms.blank(TOPIC));
    }

    @POST
    @Path("surveys/{id}/reject")
    public Response reject(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    rejecting.reject(id, fields);
                    return new Forms.Done("/surveys/" + id, "done_entry_rejected");
                },
                form -> Templates.reject(surveys.find(id), form));
    }
}
