package vn.truongan.disclosure;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.report.paper.Paper;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Disclosures")
public class DisclosureApi {
    public record NewDisclosure(
            List<UUID> surveyIds,
            LocalDate toldOn,
            DisclosureMethod method,
            @Nullable Integer workers,
            @Nullable String note) {}

    private final Disclosures disclosures;
    private final Disclosing disclosing;
    private final SurveysToTell surveys;
    private final WallNotices notices;
    private final Sites sites;
    private final ListRequest list;

    DisclosureApi(
            Disclosures disclosures,
            Disclosing disclosing,
            SurveysToTell surveys,
            WallNotices notices,
            Sites sites,
            ListRequest list) {
        this.disclosures = disclosures;
        this.disclosing = disclosing;
        this.surveys = surveys;
        this.notices = notices;
        this.sites = sites;
        this.list = list;
    }

    @GET
    @Path("disclosures")
    @Operation(summary = "When and how workers were told, by q, method and province")
    public ListRequest.Items<DisclosureView> all() {
        return list.items(disclosures.search(null, list, list.paging()));
    }

    @GET
    @Path("sites/{siteId}/disclosures")
    @Operation(summary = "The same at one site")
    public ListRequest.Items<DisclosureView> atSite(@RestPath UUID siteId) {
        return list.items(disclosures.search(sites.findInCare(siteId), list, list.paging()));
    }

    @GET
    @Path("undisclosed-surveys")
    @Operation(summary = "Surveys that stand and that workers have not been told of, by q, verdict and province")
    public ListRequest.Items<SurveyToTell> untold() {
        return list.items(surveys.untold(SurveysToTell.Filter.of(list), list.paging()));
    }

    @POST
    @Path("disclosures")
    @ResponseStatus(201)
    @APIResponseSchema(value = ListRequest.Items.class, responseCode = "201")
    @Operation(summary = "Record that workers were told of some surveys, at any sites")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewDisclosure.class)))
    public ListRequest.Items<DisclosureView> tell(byte[] body) {
        Fields fields = JsonFields.of(body, NewDisclosure.class);
        disclosing.tellOf(fields);
        return ListRequest.Items.all(
                disclosures.ofBatch(fields.newId(), Paging.ALL).items());
    }

    @POST
    @Path("disclosures/{id}/void")
    @Operation(summary = "Void a record that was made by mistake")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public DisclosureView strikeOut(@RestPath UUID id, byte[] body) {
        return disclosing.strikeOut(id, JsonFields.of(body, Reason.class));
    }

    @GET
    @Path("sites/{siteId}/notice.pdf")
    @Operation(summary = "A site's present status on one page, for the workplace wall")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response notice(@RestPath UUID siteId) {
        return notices.of(siteId).download();
    }
}
