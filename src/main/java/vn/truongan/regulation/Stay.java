package vn.truongan.regulation;

import org.jspecify.annotations.Nullable;

/**
 * The time worked at a point beside the time allowed there: all that the job rule needs to know of it.
 *
 * @param kindAllowance the minutes allowed if every doubt is resolved for the better; null with nothing to count
 * @param harshAllowance the minutes allowed if every doubt is resolved for the worse; null with nothing to count
 */
public record Stay(
        String point,
        @Nullable String job,
        @Nullable Integer minutesPerDay,
        @Nullable Integer kindAllowance,
        @Nullable Integer harshAllowance) {

    public Stay {
        MeasuredPoint.checkMinutes(minutesPerDay);
        job = Names.blankToNull(job);
    }

    public Stay withWork(@Nullable String job, @Nullable Integer minutesPerDay) {
        return new Stay(point, job, minutesPerDay, kindAllowance, harshAllowance);
    }

    /** Whether its minutes add to those of that job's other limited stays, on the harsh judgement. */
    public boolean isLimitedIn(String otherJob) {
        return job != null
                && Names.key(job).equals(Names.key(otherJob))
                && harshAllowance != null
                && harshAllowance < DailyTable.FULL_DAY_MINUTES;
    }
}
