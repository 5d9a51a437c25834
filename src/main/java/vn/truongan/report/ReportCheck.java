package vn.truongan.report;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import vn.truongan.regulation.Verdict;
import vn.truongan.survey.SurveyState;

/** All that the holder of a report's code may learn. The database keeps the state equal to the survey's. */
@Entity
@Immutable
class ReportCheck {

    record View(String number, String labName, LocalDate issuedOn, Verdict verdict, SurveyState state) {

        public boolean stands() {
            return state == SurveyState.ISSUED;
        }

        public boolean isWithdrawn() {
            return state == SurveyState.WITHDRAWN;
        }
    }

    @Id
    private String codeHash;

    @Column
    private UUID surveyId;

    private String number;
    private String labName;
    private LocalDate issuedOn;

    @Enumerated(EnumType.STRING)
    private Verdict verdict;

    @Enumerated(EnumType.STRING)
    private SurveyState state;

    ReportCheck() {}

    ReportCheck(CheckCode code, UUID surveyId, View view) {
        this.codeHash = code.hash();
        this.surveyId = surveyId;
        this.number = view.number();
        this.labName = view.labName();
        this.issuedOn = view.issuedOn();
        this.verdict = view.verdict();
        this.state = view.state();
    }

    View view() {
        return new View(number, labName, issuedOn, verdict, state);
    }
}
