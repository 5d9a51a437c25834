package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.intake.Assumption;
import vn.truongan.intake.PassedOver;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.PointResultJson;
import vn.truongan.site.Sites;
import vn.truongan.storage.Slice;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Surveys")
public class SurveyApi {

    public record Withdrawal(String reason) {}

    /** Lists leave out the points. */
    @Schema(name = "Survey")
    public record SurveyJson(
            UUID id,
            UUID orderId,
            UUID siteId,
            SurveyState state,
            LocalDate measuredOn,
            @Nullable Verdict verdict,
            String lab,
            String sha256,
            @Nullable Instant issuedAt,
            @Nullable String withdrawalReason,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<PointResultJson> points,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            PreviewJson preview) {

        static SurveyJson of(
                SurveyView survey,
                @Nullable Verdict verdict,
                @Nullable List<PointResultJson> points,
                @Nullable PreviewJson preview) {
            return new SurveyJson(
                    survey.id(),
                    survey.orderId(),
                    survey.siteId(),
                    survey.state(),
                    survey.measuredOn(),
                    verdict,
                    survey.facts().labName(),
                    survey.source().sha256(),
                    survey.issuedAt(),
                    survey.withdrawalReason(),
                    points,
                    preview);
        }
    }

    @Schema(name = "Preview")
    public record PreviewJson(
            List<String> newPoints,
            List<String> leftUnmeasured,
            List<String> differences,
            List<PassedOver> passedOver,
            List<Assumption> assumptions,
            @Nullable String obstacle) {}

    private final Surveys surveys;
    private final Reports reports;
    private final Drafts drafts;
    private final Issuing issuing;
    private final Sites sites;
    private final ListRequest list;
    private final RequestLanguage language;

    SurveyApi(
            Surveys surveys,
            Reports reports,
            Drafts drafts,
            Issuing issuing,
            Sites sites,
            ListRequest list,
            RequestLanguage language) {
        this.surveys = surveys;
        this.reports = reports;
        this.drafts = drafts;
        this.issuing = issuing;
        this.sites = sites;
        this.list = list;
        this.language = language;
    }

    @POST
    @Path("orders/{orderId}/surveys")
    @Operation(
            summary = "Upload a file of readings as a draft",
            description =
                    "Parameters: measuredOn, instrumentId; optionally fileName, point, frequency, minutesPerDay, decimal, unit, floor")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public RestResponse<SurveyJson> upload(@RestPath UUID orderId, UriInfo address, byte[] body) {
        Fields fields = Fields.of(address.getQueryParameters());
        Drafts.Outcome outcome =
                drafts.upload(orderId, fields, new Upload(requireNonNullElse(fields.optional("fileName"), ""), body));
        return RestResponse.status(
                outcome.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK, show(outcome.surveyId()));
    }

    @GET
    @Path("surveys/{id}")
    @Operation(summary = "A survey with each point's verdict")
    public SurveyJson show(@RestPath UUID id) {
        Report report = reports.of(id);
        List<PointResultJson> points = report.lines().stream()
                .map(line -> PointResultJson.of(line.result(), language.current()))
                .toList();
        Report.Preview preview = report.preview();
        return SurveyJson.of(report.survey(), report.verdict(), points, preview == null ? null : json(report, preview));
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
    @Operation(summary = "Withdraw an issued survey, which reopens its order")
    @RequestBodySchema(Withdrawal.class)
    public SurveyJson withdraw(@RestPath UUID id, byte[] body) {
        issuing.withdraw(id, JsonFields.of(body, Withdrawal.class));
        return show(id);
    }

    @DELETE
    @Path("surveys/{id}")
    @Operation(summary = "Discard a draft")
    public void discard(@RestPath UUID id) {
        drafts.discard(id);
    }

    @GET
    @Path("sites/{siteId}/surveys")
    @Operation(summary = "A site's surveys, latest first; for a lab, its own")
    public ListRequest.Items<SurveyJson> atSite(@RestPath UUID siteId) {
        Slice<SurveyView> found = surveys.at(sites.find(siteId).siteId(), list.paging());
        return list.items(found.map(survey -> SurveyJson.of(survey, survey.verdict(), null, null)));
    }

    private PreviewJson json(Report report, Report.Preview preview) {
        Language reader = language.current();
        List<String> differences = report.lines().stream()
                .flatMap(line ->
                        line.differences().stream().map(text -> line.result().point() + ": " + text.in(reader)))
                .toList();
        Message obstacle = preview.obstacle();
        return new PreviewJson(
                report.lines().stream()
                        .filter(Report.Line::isNew)
                        .map(line -> line.result().point())
                        .toList(),
                preview.leftUnmeasured(),
                differences,
                report.survey().source().passedOver(),
                report.survey().source().assumptions(),
                obstacle == null ? null : obstacle.in(reader));
    }
}
