package vn.truongan.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Reads a request's JSON body. */
public final class JsonFields {

    /** Strict, since a repeated name or a second document would otherwise lose a value without a word. */
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // Some clients write NaN and Infinity. They are read, so that the refusal can name the field.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonFields() {}

    /** The shape is the record that documents the body. Other names are refused, so a typo cannot lose a value. */
    public static Fields of(byte[] body, Class<? extends Record> shape) {
        List<String> known = Arrays.stream(shape.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        Map<String, List<String>> values = new HashMap<>();
        Fields fields = new Fields(values, Notation.PROGRAM, UUID.randomUUID());
        for (Map.Entry<String, JsonNode> property : object(body).properties()) {
            String name = property.getKey();
            JsonNode value = property.getValue();
            List<JsonNode> items = value.isArray() ? value.valueStream().toList() : List.of(value);
            if (!known.contains(name)) {
                fields.reject(name, Message.of("field_unknown", known));
            } else if (items.stream().anyMatch(JsonNode::isContainerNode)) {
                fields.reject(name, Message.of("field_one_value"));
            } else {
                values.put(name, items.stream().map(JsonFields::text).toList());
            }
        }
        return fields;
    }

    public static JsonNode object(byte[] body) {
        try {
            JsonNode tree = MAPPER.readTree(body);
            if (!tree.isObject()) {
                throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_not_an_object"));
            }
            return tree;
        } catch (IOException e) {
            JsonLocation place = e instanceof JsonProcessingException json ? json.getLocation() : null;
            throw Refusal.of(
                    Refusal.Kind.MALFORMED,
                    place == null
                            ? Message.of("refusal_not_an_object")
                            : Message.of("refusal_bad_json", place.getLineNr(), place.getColumnNr()));
        }
    }

    private static String text(JsonNode value) {
        boolean fraction = value.isFloatingPointNumber() && Double.isFinite(value.doubleValue());
        return fraction ? value.decimalValue().toPlainString() : value.asText("");
    }
}
