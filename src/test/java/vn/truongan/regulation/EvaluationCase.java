package vn.truongan.regulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One line of {@code cases/evaluations.jsonl}: a request to the engine and its right answer. */
public record EvaluationCase(String name, RuleSet rules, List<MeasuredPoint> points, JsonNode expected) {

    public static List<EvaluationCase> all() {
        InputStream stream = EvaluationCase.class.getResourceAsStream("/cases/evaluations.jsonl");
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            return new ObjectMapper()
                    .readerFor(JsonNode.class).<JsonNode>readValues(reader).readAll().stream()
                            .map(EvaluationCase::of)
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Evaluation evaluate() {
        return Evaluator.evaluate(rules, points);
    }

    @Override
    public String toString() {
        return name;
    }

    private static EvaluationCase of(JsonNode line) {
        Map<String, List<JsonNode>> byPoint = new LinkedHashMap<>();
        for (JsonNode reading : line.at("/request/readings")) {
            byPoint.computeIfAbsent(reading.get("point").asText(), name -> new ArrayList<>())
                    .add(reading);
        }
        return new EvaluationCase(
                line.get("name").asText(),
                RuleSets.byId(line.at("/request/ruleSet").asText()).orElseThrow(),
                byPoint.entrySet().stream()
                        .map(entry -> point(entry.getKey(), entry.getValue()))
                        .toList(),
                line.get("expected"));
    }

    private static MeasuredPoint point(String name, List<JsonNode> readings) {
        return new MeasuredPoint(
                name,
                stated(readings, "minutesPerDay").map(Integer::valueOf).orElse(null),
                stated(readings, "zone").map(Zone::valueOf).orElse(null),
                stated(readings, "job").orElse(null),
                readings.stream().map(EvaluationCase::reading).toList(),
                List.of());
    }

    private static Optional<String> stated(List<JsonNode> readings, String field) {
        return readings.stream()
                .filter(reading -> reading.has(field))
                .map(reading -> reading.get(field).asText())
                .findFirst();
    }

    private static Reading reading(JsonNode json) {
        double from = json.get("frequencyMHz").asDouble();
        return new Reading(
                Quantity.valueOf(json.get("quantity").asText()),
                new Band(from, json.path("frequencyToMHz").asDouble(from)),
                json.get("value").asDouble(),
                Shorthand.unit(json.get("unit").asText()),
                Bound.valueOf(json.path("bound").asText("EXACT")),
                json.path("position").asText(null),
                json.has("time")
                        ? OffsetDateTime.parse(json.get("time").asText()).toInstant()
                        : null);
    }
}
