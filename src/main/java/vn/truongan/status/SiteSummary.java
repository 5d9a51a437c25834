package vn.truongan.status;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;

/**
 * A site as a list shows it. An inactive one has no due date and no schedule.
 *
 * @param declared whether its exposure rests on the employer's own word
 */
public record SiteSummary(
        UUID id,
        @Nullable String code,
        String name,
        Province province,
        String address,
        String employerName,
        Exposure exposure,
        boolean declared,
        @Nullable LocalDate nextDueOn,
        @Nullable DueReason dueReason,
        @Nullable Schedule schedule) {

    public Situation situation() {
        return Situation.of(exposure, schedule);
    }

    public boolean isLapsedPass() {
        return exposure.isLapsedPass(schedule);
    }
}
