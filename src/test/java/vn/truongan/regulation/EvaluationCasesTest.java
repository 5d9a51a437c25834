package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvaluationCasesTest {

    @ParameterizedTest
    @MethodSource("vn.truongan.regulation.EvaluationCase#all")
    void givesTheRightAnswer(EvaluationCase example) {
        Evaluation evaluation = example.evaluate();

        assertThat(evaluation.verdict().name())
                .isEqualTo(example.expected().get("verdict").asText());
        assertThat(evaluation.points()).hasSize(example.expected().get("points").size());
        for (int i = 0; i < evaluation.points().size(); i++) {
            PointResult result = evaluation.points().get(i);
            JsonNode expected = example.expected().get("points").get(i);
            assertThat(result.point()).isEqualTo(expected.get("point").asText());
            assertThat(result.verdict().name())
                    .isEqualTo(expected.get("verdict").asText());
            assertThat(result.ratio()).isCloseTo(expected.get("ratio").asDouble(), withinPercentage(1e-6));
            assertThat(result.allowedMinutesPerDay())
                    .isEqualTo(expected.get("allowedMinutesPerDay").numberValue());
        }
    }
}
