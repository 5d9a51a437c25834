package vn.truongan.report;

import vn.truongan.explanation.Explanation;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Allowance;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.survey.Report;
import vn.truongan.text.Message;

/**
 * A point's row in the report.
 *
 * @param number its place in the survey, from 1
 */
record PointRow(
        int number, MeasuredPoint facts, PointResult result, Explanation explanation, Excerpt<ChannelLine> channels) {

    private static final Message NOTHING = Message.of("cell_none");

    static PointRow of(Report.Line line, int mostChannels) {
        return new PointRow(
                line.number(),
                line.point().facts(),
                line.result(),
                line.explanation(),
                ChannelLine.of(line.result(), mostChannels));
    }

    /** The channels added up. A meter over its range leaves only a lower end. */
    public Message ratio() {
        if (result.checks().isEmpty()) {
            return NOTHING;
        }
        boolean overRange = result.checks().stream()
                .flatMap(check -> check.lines().stream())
                .anyMatch(line -> line.level().bound() == Bound.ABOVE);
        Message percent = Wording.percent(result.ratio());
        return overRange ? Message.of("report_at_least", percent) : percent;
    }

    public Message minutesWorked() {
        Integer minutes = facts.minutesPerDay();
        return minutes == null ? Message.of("report_unknown") : Message.of("number", minutes.toString());
    }

    /** Beside a failed limit any number would read as leave to stay; and a doubtful one is only an upper end. */
    public Message minutesAllowed() {
        Integer allowed = result.allowedMinutesPerDay();
        DailyTime daily = result.dailyTime();
        if (allowed == null || daily == null || failsALimit()) {
            return NOTHING;
        }
        Allowance harsh = daily.harsh();
        boolean certain = allowed == 0 || (harsh != null && harsh.minutes() == allowed);
        return certain ? Message.of("number", allowed) : Message.of("report_at_most", allowed);
    }

    public boolean failsALimit() {
        return result.checks().stream().anyMatch(check -> check.verdict() == Verdict.EXCEEDED);
    }

    public boolean overstays() {
        DailyTime daily = result.dailyTime();
        return daily != null && daily.stay().verdict() == Verdict.EXCEEDED;
    }

    public boolean passes() {
        return result.verdict() == Verdict.COMPLIANT;
    }

    boolean needsAttention() {
        return !passes()
                || !explanation.advice().isEmpty()
                || !explanation.warnings().isEmpty();
    }
}
