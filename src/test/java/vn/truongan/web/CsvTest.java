package vn.truongan.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " > ", quoteCharacter = '`', textBlock = """
            =1+1 > '=1+1
            +1 > '+1
            -A1 > '-A1
            @SUM(A1) > '@SUM(A1)
            Mast;=1+1 > Mast;'=1+1
            Mast,"=1+1" > Mast,'"=1+1"
            Mast,-2+SUM(A1) > Mast,'-2+SUM(A1)
            Floor 1,-5 m (cellar) > Floor 1,-5 m (cellar)
            a=b, c > a=b, c
            """)
    void noTextIsAFormulaWhicheverSeparatorASpreadsheetExpects(String text, String written) {
        assertThat(Csv.asText(text)).isEqualTo(written);
    }
}
