package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Issued surveys keep their results as JSON. */
class FrozenResultTest {

    private static final ObjectMapper JSON =
            new ObjectMapper().findAndRegisterModules().disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    private static final ObjectMapper FIELDS_ONLY = JSON.copy()
            .setVisibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .setVisibility(PropertyAccessor.FIELD, Visibility.ANY);

    @Test
    void aResultComesBackAsItWasWritten() throws IOException {
        for (RandomSurvey survey : RandomSurvey.first(500).toList()) {
            Evaluation evaluation = survey.evaluate();
            String json = FIELDS_ONLY.writeValueAsString(evaluation);

            assertThat(json).doesNotContain("Infinity", "NaN").isEqualTo(JSON.writeValueAsString(evaluation));
            assertThat(FIELDS_ONLY.readValue(json, Evaluation.class)).isEqualTo(evaluation);
        }
    }

    /** The file stands for results that are already in a database, so it is never regenerated. */
    @Test
    void aResultOfTheFirstVersionStillReads() throws IOException {
        PointResult result = JSON.readValue(
                getClass().getResource("/cases/frozen-result.json").openStream(), PointResult.class);

        assertThat(result.onlyDailyTimeFailed()).isTrue();
        assertThat(result.stay()).isEqualTo(new Stay("P1", "a", 180, 120, 120));
        assertThat(result.fieldBands()).containsExactly(Band.at(900));
        assertThat(result.dailyTime().worstWindow().start()).isEqualTo(Shorthand.START);
    }

    @Test
    void aResultDoesNotGrowWithItsLog() throws IOException {
        assertThat(jsonOfLog(50_000).length()).isLessThan(jsonOfLog(50).length() + 50);
    }

    private static String jsonOfLog(int samples) throws IOException {
        String log =
                IntStream.range(0, samples).mapToObj(i -> "E 900 5 t" + 400 * i).collect(Collectors.joining("; "));
        return JSON.writeValueAsString(Shorthand.judge(log));
    }
}
