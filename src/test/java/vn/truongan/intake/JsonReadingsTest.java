package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.problems;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Zone;

class JsonReadingsTest {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String READING = """
            {"point": "P", "quantity": "E", "frequencyMHz": 900, "value": 5, "unit": "V/m", "minutesPerDay": 30, "job": null}""";

    @Test
    void readsEveryField() throws IOException {
        List<MeasuredPoint> points = JsonReadings.read(JSON.readTree("""
                [{"point": " P\\u0000", "quantity": "S", "frequencyMHz": 3, "frequencyToMHz": 30, "value": 1.500, "unit": "µW/cm2",
                  "bound": "BELOW", "position": "1,5 m", "time": "2026-03-09T08:00:00+07:00", "zone": "NEAR", "job": "a"},
                 {"point": "p", "quantity": "E", "frequencyMHz": 900, "value": 0, "unit": "V/m", "time": "2026-03-09", "minutesPerDay": 30.0}]"""));

        assertThat(lines(points))
                .containsExactly("P S 3–30 MHz <1.5 µW/cm² @1,5 m 2026-03-09T01:00:00Z", "P E 900 MHz 0 V/m");
        assertThat(points)
                .extracting(MeasuredPoint::minutesPerDay, MeasuredPoint::zone, MeasuredPoint::job)
                .containsExactly(tuple(30, Zone.NEAR, "a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value          | -1                    | value_negative
            value          | 1e999                 | value_absurd
            value          | 1e12                  | value_absurd
            value          | "5"                   | json_not_number
            value          | null                  | required
            point          | " "                   | required
            point          | [1]                   | json_not_text
            quantity       | "X"                   | quantity_unknown
            unit           | "A/m"                 | unit_misfit
            unit           | "W/cm2"               | unit_misprint
            frequencyMHz   | 0.00005               | frequency_mains
            frequencyMHz   | 300001                | frequency_out_of_scope
            frequencyToMHz | 800                   | band_reversed
            bound          | "ABOUT"               | bound_unknown
            time           | "2026-03-09T08:00:00" | json_time
            time           | "soon"                | not_a_time
            minutesPerDay  | 40                    | minutes_differ
            minutesPerDay  | 7.5                   | minutes_out_of_range
            minutesperday  | 30                    | json_unknown_field
            """)
    void namesTheReadingAndTheField(String field, String value, String cause) throws IOException {
        JsonNode bad = ((ObjectNode) JSON.readTree(READING)).set(field, JSON.readTree(value));
        JsonNode readings = JSON.createArrayNode().add(JSON.readTree(READING)).add(bad);

        assertThat(problems(() -> JsonReadings.read(readings))).containsExactly("2 " + field + " " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []  | null readings json_no_readings
            {}  | null readings json_no_readings
            [5] | 1 null json_not_object
            """)
    void refusesOtherShapes(String json, String problem) throws IOException {
        JsonNode readings = JSON.readTree(json);

        assertThat(problems(() -> JsonReadings.read(readings))).containsExactly(problem);
    }
}
