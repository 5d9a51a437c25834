package vn.truongan.overview;

import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.province.Province;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;

/** A site as a list shows it. */
public record SiteSummary(
        UUID id,
        String name,
        Province province,
        String address,
        String employerName,
        Exposure exposure,
        LocalDate nextDueOn,
        Schedule schedule) {

    public boolean isLapsedPass() {
        return exposure.isLapsedPass(schedule);
    }
}
