package vn.truongan.survey;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Declared;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A survey without its readings. A draft has no verdict of its own: it is judged afresh whenever it is looked at.
 *
 * @param orderId null for an employer's entry
 * @param labId for an employer's entry, the employer's own
 * @param rejected whether it was the authority that withdrew it
 */
public record SurveyView(
        UUID id,
        @Nullable UUID orderId,
        UUID labId,
        UUID employerId,
        UUID siteId,
        SurveyState state,
        LocalDate measuredOn,
        SurveyFacts facts,
        SurveySource source,
        Instant uploadedAt,
        @Nullable String ruleSet,
        @Nullable String ruleSetVersion,
        @Nullable Verdict verdict,
        @Nullable Instant issuedAt,
        @Nullable Instant withdrawnAt,
        @Nullable String withdrawalReason,
        boolean rejected,
        @Nullable UUID revises,
        @Nullable String revisionReason,
        @Nullable Instant supersededAt)
        implements AtSite {

    /** Whether the employer entered it, from the report of a lab that is not on the portal. */
    public boolean isOutside() {
        return labId.equals(employerId);
    }

    /** Null for a survey by a lab on the portal. */
    public @Nullable Declared declared() {
        return isOutside() ? Declared.OUTSIDE_RESULT : null;
    }

    public boolean isDraft() {
        return state == SurveyState.DRAFT;
    }

    public boolean stands() {
        return state == SurveyState.ISSUED;
    }

    public Message stateInWords() {
        if (rejected) {
            return Message.of("outside_state_rejected");
        }
        return isOutside() && stands() ? Message.of("outside_state_entered") : Message.label(state);
    }

    public MandateRef mandate() {
        return orderId == null ? MandateRef.ownSite(siteId) : MandateRef.order(orderId);
    }

    public Visit visit() {
        return new Visit(measuredOn, facts.labName(), facts.labsInstrument(), facts.reportNumber());
    }

    SurveyView requireDraft() {
        if (!isDraft()) {
            throw Refusal.conflict(Message.of("survey_not_a_draft"));
        }
        return this;
    }

    SurveyView requireStanding() {
        if (!stands()) {
            throw Refusal.conflict(Message.of("survey_does_not_stand", stateInWords()));
        }
        return this;
    }

    /** What the event log calls it. */
    String label() {
        return Formats.date(measuredOn) + (isOutside() ? " · " + facts.labName() : "");
    }
}
