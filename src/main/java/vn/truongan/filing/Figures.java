package vn.truongan.filing;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a report comes to, in the order of {@link Indicator}. Kept as JSON. */
public record Figures(@JsonValue Map<Indicator, Integer> values) {
    public record Line(Indicator indicator, int value) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Figures {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public List<Line> lines() {
        return values.entrySet().stream()
                .map(entry -> new Line(entry.getKey(), entry.getValue()))
                .toList();
    }
}
