package vn.truongan.upload;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import vn.truongan.input.Fields;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyJson;
import vn.truongan.survey.Upload;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Surveys")
public class UploadApi {

    private static final String FILE_PARAMETERS =
            "fileName, point, frequency, minutesPerDay, decimal, unit, misprintedUnit, floor, ignore";

    private final Uploads uploads;
    private final Reports reports;
    private final RequestLanguage language;

    UploadApi(Uploads uploads, Reports reports, RequestLanguage language) {
        this.uploads = uploads;
        this.reports = reports;
        this.language = language;
    }

    @POST
    @Path("orders/{orderId}/surveys")
    @Operation(
            summary = "Upload a file of readings as a draft",
            description = "Parameters: measuredOn, instrumentId; optionally " + FILE_PARAMETERS)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public RestResponse<SurveyJson> upload(@RestPath UUID orderId, UriInfo address, byte[] body) {
        Fields fields = Fields.of(address.getQueryParameters());
        return answer(uploads.upload(orderId, fields, List.of(file(fields, body))));
    }

    @POST
    @Path("surveys/{id}/files")
    @Operation(summary = "Join another file to a draft", description = "Optional parameters: " + FILE_PARAMETERS)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public RestResponse<SurveyJson> addFile(@RestPath UUID id, UriInfo address, byte[] body) {
        Fields fields = Fields.of(address.getQueryParameters());
        return answer(uploads.addFile(id, fields, file(fields, body)));
    }

    private static Upload file(Fields fields, byte[] body) {
        return new Upload(requireNonNullElse(fields.optional("fileName"), ""), body);
    }

    private RestResponse<SurveyJson> answer(Drafts.Outcome outcome) {
        return RestResponse.status(
                outcome.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                SurveyJson.of(reports.of(outcome.surveyId()), language.current()));
    }
}
