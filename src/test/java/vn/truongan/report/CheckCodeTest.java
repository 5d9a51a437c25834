package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCodeTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0112-ABCD-EFGH-JKMN",
                " 0112 abcd efgh jkmn ",
                "OIl2–ABCDEFGHJKMN",
                "https://example.test/check/0112-ABCD-EFGH-JKMN"
            })
    void itIsReadAsPeopleTypeIt(String typed) {
        assertThat(CheckCode.parse(typed).map(CheckCode::toString)).contains("0112-ABCD-EFGH-JKMN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "12/2026/MTLĐ", "0112-ABCD-EFGH-JKM", "0112-ABCD-EFGH-JKMNP", "0112-ABCD-EFGH-JKMU"})
    void anythingElseIsNoCode(String typed) {
        assertThat(CheckCode.parse(typed)).isEmpty();
    }

    @Test
    void newCodesDifferAndReadBack() {
        assertThat(Stream.generate(CheckCode::random).limit(1000))
                .doesNotHaveDuplicates()
                .allSatisfy(code -> assertThat(CheckCode.parse(code.toString())).contains(code));
    }
}
