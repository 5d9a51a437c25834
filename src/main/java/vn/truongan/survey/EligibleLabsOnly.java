package vn.truongan.survey;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import vn.truongan.organisation.Labs;

/** Undoes the issue of a survey by a lab that is not approved for radio frequency, or is suspended. */
@ApplicationScoped
class EligibleLabsOnly {

    private final Labs labs;

    EligibleLabsOnly(Labs labs) {
        this.labs = labs;
    }

    void check(@Observes @Priority(1) SurveyIssued issued) {
        labs.requireEligible();
    }
}
