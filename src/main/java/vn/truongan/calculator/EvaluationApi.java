package vn.truongan.calculator;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.intake.JsonReadings;
import vn.truongan.intake.ReadOptions;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.PointResultJson;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Portal;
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
            description = "Parameters for a file: ruleSet, point, frequency, minutesPerDay, decimal, unit, floor")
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
        RuleSet rules = ruleSet(parameters.optional("ruleSet"));
        return Evaluator.evaluate(
                rules,
                ReadingFiles.read(file, ReadOptions.parse(parameters::optional)).points());
    }

    private static Evaluation ofJson(JsonNode request, Fields parameters) {
        request.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !JSON_FIELDS.contains(name))
                .forEach(name -> parameters.reject(name, Message.of("field_unknown", JSON_FIELDS)));
        parameters.check();
        RuleSet rules = ruleSet(
                request.hasNonNull("ruleSet") ? request.get("ruleSet").asText() : parameters.optional("ruleSet"));
        return Evaluator.evaluate(rules, JsonReadings.read(request.path("readings")));
    }

    private static RuleSet ruleSet(@Nullable String id) {
        if (id == null) {
            return RuleSets.QCVN_21;
        }
        List<String> known = RuleSets.all().stream().map(RuleSet::id).toList();
        return RuleSets.byId(id).orElseThrow(() -> Refusal.invalid("ruleSet", Message.of("field_one_of", known)));
    }
}
