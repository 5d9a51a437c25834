package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.site.PointView;

class NearMatchTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ban dieu khien       | Bàn điều khiển       | must decide
            Máy ép - số 1        | Máy ép số 1          | must decide
            Cột anten cao 1.5 m  | Cột anten cao 1,5 m  | must decide
            Bàn điều khiểm       | Bàn điều khiển       | shown
            Phòng máy phat thah  | Phòng máy phát thanh | shown
            Cột anten cao 50 m   | Cột anten cao 60 m   | none
            Cột anten cao 15 m   | Cột anten cao 1,5 m  | none
            Kho A                | Kho B                | none
            Nhà xe               | Bàn điều khiển       | none
            """)
    void namesMatchByTheirLettersAndNeverAcrossNumbers(String inFile, String registered, String expected) {
        List<NearMatch> matches = NearMatch.between(List.of(inFile), List.of(point(registered)), List.of());

        assertThat(matches.isEmpty() ? "none" : matches.get(0).mustBeDecided() ? "must decide" : "shown")
                .isEqualTo(expected);
    }

    @Test
    void aRegisteredPointGoesToTheClosestNameOnly() {
        List<NearMatch> matches = NearMatch.between(
                List.of("Bàn điều khiểm", "Ban dieu khien"), List.of(point("Bàn điều khiển")), List.of());

        assertThat(matches).extracting(NearMatch::inFile).containsExactly("Ban dieu khien");
    }

    private static PointView point(String name) {
        return new PointView(UUID.randomUUID(), name, 60, null, null, null, List.of(), LocalDate.EPOCH, null, 0);
    }
}
