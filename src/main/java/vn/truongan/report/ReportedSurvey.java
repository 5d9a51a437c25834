package vn.truongan.report;

import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.instrument.Calibration;
import vn.truongan.province.Province;
import vn.truongan.regulation.Verdict;
import vn.truongan.survey.SurveyFacts;
import vn.truongan.survey.SurveyState;

/** A survey that was issued, as the yearly report counts it. */
record ReportedSurvey(
        UUID id,
        int year,
        int serial,
        Tally tally,
        UUID employerId,
        UUID siteId,
        SurveyState state,
        LocalDate measuredOn,
        Verdict verdict,
        SurveyFacts facts) {

    public ReportNumber number() {
        return new ReportNumber(year, serial);
    }

    public String province() {
        return Province.of(facts.province()).name();
    }

    boolean stands() {
        return state == SurveyState.ISSUED;
    }

    Calibration calibration() {
        return facts.instrument().calibrationOn(measuredOn).orElseThrow();
    }
}
