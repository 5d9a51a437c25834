package vn.truongan.filing;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * One version of a report, without its files.
 *
 * @param number of the version, from 1
 * @param latest false once its filer has submitted another in its place
 * @param late whether the first version came after the deadline
 */
@Schema(name = "Filing")
public record FilingView(
        UUID id,
        UUID filerId,
        OrganisationKind filerKind,
        String filerName,
        String province,
        int year,
        int number,
        boolean latest,
        boolean late,
        @Nullable String note,

        @Schema(type = SchemaType.OBJECT, description = "A count for each indicator")
        Figures figures,

        String submittedBy,
        Instant submittedAt,
        FilingState state,
        @Nullable String deciderName,
        @Nullable Instant decidedAt,
        @Nullable String reason) {

    public Message title() {
        return Message.of("yearly_title_in", new ReportYear(year), provinceName());
    }

    public String provinceName() {
        return Province.of(province).name();
    }

    public boolean awaitsDecision() {
        return latest && state == FilingState.SUBMITTED;
    }

    /** Its state in words. A version that was replaced undecided awaits nothing. */
    public Message standing() {
        return !latest && state == FilingState.SUBMITTED ? Message.of("yearly_replaced") : Message.label(state);
    }

    /** What the event log calls it. */
    String label() {
        return provinceName() + " " + year;
    }

    FilingView requireAwaitingDecision() {
        if (!awaitsDecision()) {
            throw Refusal.conflict(latest ? Message.of("yearly_decided", state) : Message.of("yearly_not_latest"));
        }
        return this;
    }
}
