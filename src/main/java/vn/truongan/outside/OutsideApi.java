package vn.truongan.outside;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.attachment.Attachments;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.input.Upload;
import vn.truongan.survey.Issuing;
import vn.truongan.survey.Rejecting;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyJson;
import vn.truongan.survey.Surveys;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Downloads;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Surveys")
public class OutsideApi {
    private final Issuing issuing;
    private final Rejecting rejecting;
    private final Surveys surveys;
    private final Reports reports;
    private final Attachments attachments;
    private final RequestLanguage language;

    OutsideApi(
            Issuing issuing,
            Rejecting rejecting,
            Surveys surveys,
            Reports reports,
            Attachments attachments,
            RequestLanguage language) {
        this.issuing = issuing;
        this.rejecting = rejecting;
        this.surveys = surveys;
        this.reports = reports;
        this.attachments = attachments;
        this.language = language;
    }

    @POST
    @Path("surveys/{id}/confirm")
    @Operation(summary = "As an employer, confirm an entry with the lab's report; repeating it changes nothing")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "fileName",
            description = "The report's; by default bao-cao.pdf",
            schema = @Schema(implementation = String.class))
    public SurveyJson confirm(@RestPath UUID id, UriInfo address, byte[] body) {
        if (!surveys.findForChange(id).isOutside()) {
            throw Refusal.conflict(Message.of("outside_only_entries_confirmed"));
        }
        Fields fields = Fields.of(address.getQueryParameters()).only(List.of("fileName"));
        String name = fields.checked(requireNonNullElse(fields.optional("fileName"), "bao-cao.pdf"));
        issuing.issue(id, null, body.length == 0 ? List.of() : List.of(new Upload(name, body)));
        return SurveyJson.of(reports.of(id), language.current());
    }

    @GET
    @Path("surveys/{id}/report-files/{number}")
    @Operation(summary = "One of an entry's reportFiles, counted from 1")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response reportFile(@RestPath UUID id, @RestPath int number) {
        List<AttachmentView> files = reports.papersOf(surveys.find(id));
        if (number < 1 || number > files.size()) {
            throw Refusal.notFound();
        }
        AttachmentView file = files.get(number - 1);
        return Downloads.of(attachments.contentOf(file), MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    @POST
    @Path("surveys/{id}/reject")
    @Operation(summary = "As an authority, reject a result that the employer entered")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public SurveyJson reject(@RestPath UUID id, byte[] body) {
        rejecting.reject(id, JsonFields.of(body, Reason.class));
        return SurveyJson.of(reports.of(id), language.current());
    }
}
