package vn.truongan.explanation;

import java.util.List;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/**
 * A check or the daily time, ready to show.
 *
 * @param result the figure that decided it: a percentage of the limit, or the minutes allowed
 * @param arithmetic how the lines lead to the result, a sentence at a time
 */
public record ExplainedCheck(
        Message title,
        Verdict verdict,
        Message result,
        List<Line> lines,
        List<Message> arithmetic,
        List<Interpretation> interpretations) {

    /**
     * One channel. In the daily time the limit is the step that the point falls in, and the share is a power density.
     *
     * @param basis how the value comes from the readings
     * @param clause the table and row of the limit
     */
    public record Line(
            Message channel,
            Message value,
            Message basis,
            Message limit,
            Message share,
            Message clause,
            List<Interpretation> interpretations) {}
}
