package vn.truongan.upload;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.intake.ReadOptions;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyJson;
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
            description = "Optional parameters: " + FILE_PARAMETERS)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "measuredOn",
            required = true,
            schema = @Schema(implementation = LocalDate.class))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "instrumentId",
            required = true,
            schema = @Schema(implementation = UUID.class))
    @APIResponseSchema(value = SurveyJson.class, responseCode = "201")
    @APIResponse(responseCode = "200", description = "The survey that this upload made before")
    public RestResponse<SurveyJson> upload(@RestPath UUID orderId, UriInfo address, byte[] body) {
        Fields fields = parameters(address, "fileName", "measuredOn", "instrumentId");
        return answer(uploads.upload(orderId, fields, List.of(file(fields, body))));
    }

    @POST
    @Path("sites/{siteId}/results")
    @Operation(
            summary = "As an employer, upload the readings of a lab that is not on the portal as a draft",
            description = "Optional parameters: " + FILE_PARAMETERS)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "measuredOn",
            required = true,
            schema = @Schema(implementation = LocalDate.class))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "labName",
            required = true,
            schema = @Schema(implementation = String.class))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "reportNumber",
            required = true,
            schema = @Schema(implementation = String.class))
    @APIResponseSchema(value = SurveyJson.class, responseCode = "201")
    @APIResponse(responseCode = "200", description = "The survey that this upload made before")
    public RestResponse<SurveyJson> enter(@RestPath UUID siteId, UriInfo address, byte[] body) {
        Fields fields = parameters(address, "fileName", "measuredOn", "labName", "reportNumber");
        return answer(uploads.upload(MandateRef.ownSite(siteId), fields, List.of(file(fields, body))));
    }

    @POST
    @Path("surveys/{id}/files")
    @Operation(summary = "Join another file to a draft", description = "Optional parameters: " + FILE_PARAMETERS)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponseSchema(value = SurveyJson.class, responseCode = "201")
    @APIResponse(responseCode = "200", description = "The survey that this upload made before")
    public RestResponse<SurveyJson> addFile(@RestPath UUID id, UriInfo address, byte[] body) {
        Fields fields = parameters(address, "fileName");
        return answer(uploads.addFile(id, fields, file(fields, body)));
    }

    private static Fields parameters(UriInfo address, String... beyondTheFile) {
        return Fields.of(address.getQueryParameters())
                .only(Stream.concat(Stream.of(beyondTheFile), ReadOptions.FILE_PARAMETERS.stream())
                        .toList());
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
