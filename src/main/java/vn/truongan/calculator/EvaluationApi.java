package vn.truongan.calculator;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.intake.JsonReadings;
import vn.truongan.intake.ReadOptions;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.PointResultJson;
import vn.truongan.text.Message;
import vn.truongan.web.Portal;
import vn.truongan.web.ProblemDetails;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Evaluations")
public class EvaluationApi {

    private static final List<String> JSON_FIELDS = List.of("ruleSet", "readings");

    @Schema(name = "Evaluation")
    public record EvaluationJson(String ruleSet, String version, Verdict verdict, List<PointResultJson> points) {}

    private final RequestLanguage language;

    EvaluationApi(RequestLanguage language) {
        this.language = language;
    }

    @POST
    @Path("evaluations")
    @Operation(
            summary = "Judge readings, sent as JSON or as a file; nothing is stored",
            description = "Any body that is not application/json is a file, whose format is told from its content."
                    + " The parameters supply what a file lacks or leaves ambiguous.")
    @RequestBody(
            required = true,
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = EvaluationRequest.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM,
                        schema = @Schema(type = STRING, format = "binary"))
            })
    @Parameter(in = QUERY, name = "ruleSet", example = "qcvn-21", schema = @Schema(type = STRING))
    @Parameter(in = QUERY, name = "point", example = "P1", schema = @Schema(type = STRING))
    @Parameter(in = QUERY, name = "frequency", example = "900 MHz", schema = @Schema(type = STRING))
    @Parameter(in = QUERY, name = "minutesPerDay", example = "180", schema = @Schema(type = INTEGER))
    @Parameter(in = QUERY, name = "decimal", example = "comma", schema = @Schema(type = STRING))
    @Parameter(in = QUERY, name = "unit", example = "V/m", schema = @Schema(type = STRING))
    @Parameter(in = QUERY, name = "floor", example = "0.1 V/m", schema = @Schema(type = STRING))
    @APIResponse(responseCode = "200", description = "The points, in order of first appearance")
    @APIResponse(responseCode = "400", description = "The JSON is malformed")
    @APIResponse(
            responseCode = "422",
            description = "Each error names its reading or row, from 1, and its field",
            content =
                    @Content(
                            mediaType = "application/problem+json",
                            schema = @Schema(implementation = ProblemDetails.class)))
    public EvaluationJson evaluate(@RestHeader(HttpHeaders.CONTENT_TYPE) String type, UriInfo address, byte[] body) {
        Fields parameters = Fields.of(address.getQueryParameters());
        Evaluation evaluation = type.equals(MediaType.APPLICATION_OCTET_STREAM)
                ? ofFile(body, parameters)
                : ofJson(JsonFields.object(body), parameters);
        List<PointResultJson> points = evaluation.points().stream()
                .map(point -> PointResultJson.of(point, language.current()))
                .toList();
        return new EvaluationJson(evaluation.ruleSet(), evaluation.version(), evaluation.verdict(), points);
    }

    private static Evaluation ofFile(byte[] file, Fields parameters) {
        parameters
                .only(Stream.concat(Stream.of("ruleSet", "measuredOn"), ReadOptions.FILE_PARAMETERS.stream())
                        .toList())
                .check();
        RuleSet rules = RuleSetField.read(parameters.optional("ruleSet"));
        return Evaluator.evaluate(
                rules,
                ReadingFiles.read(file, ReadOptions.parse(parameters::optional)).points());
    }

    private static Evaluation ofJson(JsonNode request, Fields parameters) {
        parameters.only(List.of("ruleSet"));
        request.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !JSON_FIELDS.contains(name))
                .forEach(name -> parameters.reject(name, Message.of("field_unknown", JSON_FIELDS)));
        parameters.check();
        RuleSet rules = RuleSetField.read(
                request.hasNonNull("ruleSet") ? request.get("ruleSet").asText() : parameters.optional("ruleSet"));
        return Evaluator.evaluate(rules, JsonReadings.read(request.path("readings")));
    }
}
