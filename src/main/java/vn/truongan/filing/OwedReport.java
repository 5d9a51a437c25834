package vn.truongan.filing;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.status.Schedule;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/**
 * That one organisation owes one province a report of a year, and how far it has got.
 *
 * @param sites an employer's, in that province and year
 * @param late whether the first version came after the deadline, or has not come by it
 * @param filingId of the latest version
 */
public record OwedReport(
        UUID filerId,
        OrganisationKind filerKind,
        String filerName,
        String province,
        int year,
        int sites,
        boolean headOffice,
        FilingState state,
        boolean late,
        int versions,
        @Nullable UUID filingId,
        @Nullable Instant submittedAt) {

    public String provinceName() {
        return Province.of(province).name();
    }

    public boolean ofLab() {
        return filerKind == OrganisationKind.LAB;
    }

    /** Why it is owed there. */
    public Message ground() {
        if (!headOffice) {
            return Message.of("yearly_sites", sites);
        }
        return sites == 0 ? Message.of("yearly_head_office") : Message.of("yearly_head_office_and_sites", sites);
    }

    /** Null while it is in time. */
    public @Nullable Message lateness() {
        if (!late) {
            return null;
        }
        return versions == 0 ? Message.label(Schedule.OVERDUE) : Message.of("yearly_filed_late");
    }
}
