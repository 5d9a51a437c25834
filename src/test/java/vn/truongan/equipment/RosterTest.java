package vn.truongan.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import vn.truongan.input.Fields;
import vn.truongan.text.Language;
import vn.truongan.text.Refusal;

class RosterTest {
    @Test
    void readsWhatIsTypedOrPastedFromASpreadsheet() {
        Fields fields = Fields.of(Map.of("workers", "Trần  Nam; Thợ cột\r\n\r\nLê Hồng\t\t\nLê Hồng\tKỹ thuật"));

        assertThat(fields.checked(Roster.atOneSite(fields)))
                .extracting(Roster.Line::recipient)
                .containsExactly(
                        new Recipient("Trần Nam", "Thợ cột"),
                        new Recipient("Lê Hồng", null),
                        new Recipient("Lê Hồng", "Kỹ thuật"));
    }

    @Test
    void aBadLineIsNamed() {
        assertThat(faultOf("A\nB\nA")).contains("3", "repeats");
        assertThat(faultOf("A; B; C")).contains("1", "at most 2 cells");
        assertThat(faultOf("A\n; Job")).contains("2", "name is missing");
        assertThat(faultOf("A\n" + "x".repeat(201))).contains("2", "200");
        assertThat(faultOf(IntStream.rangeClosed(0, Roster.MAX_LINES)
                        .mapToObj(i -> "W" + i)
                        .collect(Collectors.joining("\n"))))
                .contains("At most 500");
    }

    private static String faultOf(String workers) {
        Fields fields = Fields.of(Map.of("workers", workers));
        Roster.atOneSite(fields);
        return Assertions.assertThrows(Refusal.class, fields::check)
                .problems()
                .get(0)
                .message()
                .in(Language.ENGLISH);
    }
}
