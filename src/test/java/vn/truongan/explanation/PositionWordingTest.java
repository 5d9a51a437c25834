package vn.truongan.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.text.Language;

class PositionWordingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 m      | 0,5 m      | 0.5 m
            1,5m       | 1,5 m      | 1.5 m
            1.500 m    | 1.500 m    | 1.500 m
            Ngang ngực | Ngang ngực | Ngang ngực
            """)
    void onlyAPlainHeightIsRewritten(String written, String vietnamese, String english) {
        assertThat(Wording.position(written).in(Language.VIETNAMESE)).isEqualTo(vietnamese);
        assertThat(Wording.position(written).in(Language.ENGLISH)).isEqualTo(english);
    }
}
