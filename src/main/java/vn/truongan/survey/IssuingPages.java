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

/** Matching names, discarding a draft and withdrawing a survey. What cannot be undone is behind a page that says so. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class IssuingPages {

    private static final String TOPIC = "withdrawal";

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance withdraw(SurveyView survey, Form form);

        static native TemplateInstance discard(SurveyView survey, Form form);
    }

    private final Surveys surveys;
    private final Issuing issuing;
    private final Drafts drafts;
    private final PointMatching matching;
    private final Forms forms;

    IssuingPages(Surveys surveys, Issuing issuing, Drafts drafts, PointMatching matching, Forms forms) {
        this.surveys = surveys;
        this.issuing = issuing;
        this.drafts = drafts;
        this.matching = matching;
        this.forms = forms;
    }

    @POST
    @Path("surveys/{id}/matches")
    public Response match(@RestPath UUID id) {
        matching.decide(id, forms.fieldsOf(forms.asPosted(TOPIC)));
        return forms.redirect(new Forms.Done("/surveys/" + id, "done_matched"));
    }

    @GET
    @Path("surveys/{id}/withdraw")
    public TemplateInstance confirmWithdrawal(@RestPath UUID id) {
        return Templates.withdraw(surveys.findForChange(id).requireStanding(), forms.blank(TOPIC));
    }

    @POST
    @Path("surveys/{id}/withdraw")
    public Response withdraw(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    issuing.withdraw(id, fields);
                    return new Forms.Done(
                            "/surveys/" + id, surveys.find(id).isOutside() ? "done_entry_withdrawn" : "done_withdrawn");
                },
                form -> Templates.withdraw(surveys.find(id), form));
    }

    @GET
    @Path("surveys/{id}/discard")
    public TemplateInstance confirmDiscard(@RestPath UUID id) {
        return Templates.discard(drafts.findForChange(id), forms.blank(TOPIC));
    }

    @POST
    @Path("surveys/{id}/discard")
    public Response discard(@RestPath UUID id) {
        return forms.redirect(new Forms.Done(drafts.discard(id).mandate().path(), "done_discarded"));
    }
}
