package vn.truongan.survey;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.site.Sites;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Surveys")
public class SurveyApi {

    private final Surveys surveys;
    private final Reports reports;
    private final Drafts drafts;
    private final PointMatching matching;
    private final Issuing issuing;
    private final Revisions revisions;
    private final Sites sites;
    private final ListRequest list;
    private final RequestLanguage language;

    SurveyApi(
            Surveys surveys,
            Reports reports,
            Drafts drafts,
            PointMatching matching,
            Issuing issuing,
            Revisions revisions,
            Sites sites,
            ListRequest list,
            RequestLanguage language) {
        this.surveys = surveys;
        this.reports = reports;
        this.drafts = drafts;
        this.matching = matching;
        this.issuing = issuing;
        this.revisions = revisions;
        this.sites = sites;
        this.list = list;
        this.language = language;
    }

    @GET
    @Path("surveys")
    @Operation(summary = "Surveys, latest first", description = "Parameters: q, state, verdict, enteredBy, page")
    public ListRequest.Items<SurveyJson> list() {
        return list.items(surveys.search(SurveyFilter.of(list), list.paging()).map(SurveyJson::inList));
    }

    @GET
    @Path("sites/{siteId}/surveys")
    @Operation(summary = "A site's surveys, latest first; for a lab, its own")
    public ListRequest.Items<SurveyJson> atSite(@RestPath UUID siteId) {
        return list.items(surveys.at(sites.find(siteId).siteId(), list.paging()).map(SurveyJson::inList));
    }

    @GET
    @Path("surveys/{id}")
    @Operation(summary = "A survey with each point's verdict")
    public SurveyJson show(@RestPath UUID id) {
        return SurveyJson.of(reports.of(id), language.current());
    }

    @POST
    @Path("surveys/{id}/matches")
    @Operation(summary = "Say whether a name in a draft means the registered point that it nearly matches")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = PointMatching.Answer.class)))
    public SurveyJson match(@RestPath UUID id, byte[] body) {
        matching.decide(id, JsonFields.of(body, PointMatching.Answer.class));
        return show(id);
    }

    @POST
    @Path("surveys/{id}/issue")
    @Operation(summary = "Issue a draft; repeating it changes nothing")
    public SurveyJson issue(@RestPath UUID id) {
        issuing.issue(id, null);
        return show(id);
    }

    @POST
    @Path("surveys/{id}/withdraw")
    @Operation(summary = "Withdraw an issued survey, which reopens its order if it has one")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public SurveyJson withdraw(@RestPath UUID id, byte[] body) {
        issuing.withdraw(id, JsonFields.of(body, Reason.class));
        return show(id);
    }

    @POST
    @Path("surveys/{id}/revision")
    @Operation(summary = "Begin a revision: the next draft issued for the same order supersedes this survey")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public SurveyJson beginRevision(@RestPath UUID id, byte[] body) {
        revisions.begin(id, JsonFields.of(body, Reason.class));
        return show(id);
    }

    @DELETE
    @Path("surveys/{id}/revision")
    @Operation(summary = "Give up a revision, so that the survey stays as it is")
    public void abandonRevision(@RestPath UUID id) {
        revisions.abandon(id);
    }

    @DELETE
    @Path("surveys/{id}")
    @Operation(summary = "Discard a draft")
    public void discard(@RestPath UUID id) {
        drafts.discard(id);
    }
}
