package vn.truongan.filing;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonCreator;
/** What a report comes to, in the order of {@link Indicator}. Kept as JSON. */
public record Figures(@JsonValue Map<Indicator, Integer> values) {
    public record Line(Indicator indicator, int value) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Figures {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public List<Line> lines() {
        return values.entrySet().stream().map(entry -> new Line(entry.getKey(), entry.getValue())).toList();
    }
}
