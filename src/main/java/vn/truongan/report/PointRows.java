package vn.truongan.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vn.truongan.regulation.PointResult;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.survey.Report;

/** Chooses what the table of results prints, so that printing takes bounded time and memory for any survey. */
final class PointRows {

    static final int MOST_POINTS = 500;

    /** About as many as fit on a page. */
    static final int MOST_CHANNELS_OF_A_POINT = 40;

    static final int MOST_CHANNELS = 2000;

    private PointRows() {}

    /** In the survey's order. Of too many points, those with the worst verdicts and then the highest ratios. */
    static Excerpt<PointRow> of(List<Report.Line> lines) {
        Comparator<PointResult> worse =
                Comparator.comparing(PointResult::verdict).thenComparingDouble(PointResult::ratio);
        List<Report.Line> kept = lines.stream()
                .sorted(Comparator.comparing(Report.Line::result, worse.reversed()))
                .limit(MOST_POINTS)
                .sorted(Comparator.comparingInt(Report.Line::number))
                .toList();
        int channelsEach = channelsEach(kept.stream()
                .map(line -> ChannelLine.channelsOf(line.result()).count())
                .toList());
        List<PointRow> rows =
                kept.stream().map(line -> PointRow.of(line, channelsEach)).toList();
        return new Excerpt<>(rows, lines.size() - rows.size());
    }

    private static int channelsEach(List<Long> measured) {
        return IntStream.rangeClosed(1, MOST_CHANNELS_OF_A_POINT)
                .filter(most -> measured.stream()
                                .mapToLong(count -> Math.min(count, most))
                                .sum()
                        <= MOST_CHANNELS)
                .max()
                .orElseThrow();
    }
}
