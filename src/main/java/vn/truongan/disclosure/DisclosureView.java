package vn.truongan.disclosure;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Verdict;
import vn.truongan.survey.SurveyState;

/**
 * That workers were told of one survey, on the employer's word.
 *
 * @param declared whether the employer also entered the survey's results
 * @param voidReason set once the record is voided, after which it counts nowhere
 */
@Schema(name = "Disclosure")
public record DisclosureView(
        UUID id,
        UUID employerId,
        UUID siteId,
        String siteName,
        UUID surveyId,
        LocalDate measuredOn,
        Verdict verdict,
        SurveyState surveyState,
        boolean declared,
        LocalDate toldOn,
        DisclosureMethod method,
        @Nullable Integer workers,
        @Nullable String note,
        String recordedBy,
        Instant recordedAt,
        @Nullable String voidReason)
        implements AtSite {

    public boolean surveyStands() {
        return surveyState == SurveyState.ISSUED;
    }
}
