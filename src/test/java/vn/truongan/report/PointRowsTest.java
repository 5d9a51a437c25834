package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Shorthand;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.status.JudgedPoint;
import vn.truongan.survey.Report;
import vn.truongan.text.Language;

class PointRowsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    180 min; S 900 48.6 µW/cm²       | 4,86%   | 180     | 120
                    S 900 48.6 µW/cm²                | 4,86%   | chưa rõ | 120
                    60 min; S 900 >5 µW/cm²          | ≥ 0,5%  | 60      | ≤ 480
                    60 min; E 27 61 V/m              | 100%    | 60      | –
                    60 min; E 27 122; S 27 5 µW/cm²  | 400%    | 60      | –
                    1440 min; S 5 1 W/m²             | –       | 1440    | –
                    """)
    void noFigureOfARowPromisesMoreThanTheEngineFound(String point, String ratio, String worked, String allowed) {
        PointRow row = rows(Stream.of(point)).items().get(0);

        assertThat(Stream.of(row.ratio(), row.minutesWorked(), row.minutesAllowed())
                        .map(text -> text.in(Language.VIETNAMESE)))
                .containsExactly(ratio, worked, allowed);
    }

    @Test
    void eachChannelIsPrintedOnceWithOrWithoutALimit() {
        assertThat(rows(Stream.of("S 900 10.00001 W/m²; S 5 1 W/m²"))
                        .items()
                        .get(0)
                        .channels()
                        .items())
                .extracting(
                        line -> line.value().in(Language.VIETNAMESE),
                        line -> line.limit().in(Language.VIETNAMESE),
                        ChannelLine::isOver)
                .containsExactly(tuple("1 W/m²", "–", false), tuple("10,00001 W/m²", "10 W/m²", true));
    }

    @Test
    void eachValueStandsBesideItsOwnQuantityWhicheverCheckFailed() {
        assertThat(rows(Stream.of("E 27 5; H 27 0.5")).items().get(0).channels().items())
                .extracting(
                        line -> line.channel().quantity().name(),
                        line -> line.value().in(Language.VIETNAMESE))
                .containsExactly(tuple("E", "5 V/m"), tuple("H", "0,5 A/m"));
    }

    @ParameterizedTest
    @CsvSource({"1, 39, 39", "1, 100, 40", "100, 39, 20", "600, 10, 4"})
    void ofTooManyChannelsTheHighestStay(int points, int channels, int printed) {
        String rising = IntStream.rangeClosed(1, channels)
                .mapToObj(i -> "E " + (100 + i) + " " + i)
                .collect(Collectors.joining("; "));

        assertThat(rows(Collections.nCopies(points, rising).stream()).items()).allSatisfy(row -> {
            assertThat(row.channels().omitted()).isEqualTo(channels - printed);
            assertThat(row.channels().items())
                    .hasSize(printed)
                    .last()
                    .extracting(line -> line.channel().band())
                    .isEqualTo(Band.at(100 + channels));
        });
    }

    @Test
    void ofTooManyPointsTheWorstStayUnderTheirOwnNumbers() {
        Excerpt<PointRow> rows = rows(Stream.concat(
                Collections.nCopies(PointRows.MOST_POINTS, "E 27 50").stream(),
                Stream.of("E 27 1", "NEAR; E 27 1", "480 min; S 900 20 µW/cm²")));

        assertThat(rows.omitted()).isEqualTo(3);
        assertThat(rows.items()).extracting(PointRow::number).startsWith(1).endsWith(498, 502, 503);
    }

    @Test
    void aNoteIsPrintedOnceForAllItsPoints() {
        List<SharedNote> notes = SharedNote.of(rows(Stream.of("E 27 1", "E 27 1", "E 27 1; H 27 0.01", "E 27 1"))
                .items());

        assertThat(notes)
                .extracting(note -> note.text().key(), SharedNote::points)
                .containsExactly(tuple("note_h_not_measured", "1–2, 4"), tuple("note_fewer_than_three_heights", "1–4"));
    }

    private static Excerpt<PointRow> rows(Stream<String> shorthand) {
        List<Report.Line> lines = new ArrayList<>();
        shorthand.forEachOrdered(text -> {
            JudgedPoint point = new JudgedPoint(Shorthand.points(text).get(0), Shorthand.judge(text));
            lines.add(new Report.Line(lines.size() + 1, point, false, List.of()));
        });
        return PointRows.of(lines);
    }
}
