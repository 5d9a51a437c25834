package vn.truongan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            48.6                | 48,6      | 48.6
            1500                | 1500      | 1500
            300000              | 300.000   | 300,000
            0.00005             | 0,00005   | 0.00005
            0.30000000000000004 | 0,3       | 0.3
            """)
    void numbersFollowTheLanguage(double value, String vietnamese, String english) {
        assertThat(Formats.write(value, Language.VIETNAMESE)).isEqualTo(vietnamese);
        assertThat(Formats.write(value, Language.ENGLISH)).isEqualTo(english);
    }

    @Test
    void timesAreThoseOfVietnam() {
        assertThat(Formats.write(Instant.parse("2025-12-31T17:30:00Z"), Language.ENGLISH))
                .isEqualTo("01/01/2026 00:30");
    }
}
