package vn.truongan.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.report.paper.Paper;
import vn.truongan.survey.SurveyState;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Finds stored reports. */
@ApplicationScoped
@Transactional
class IssuedReports {

    private final Session session;
    private final Surveys surveys;
    private final RowSecurity rowSecurity;

    IssuedReports(Session session, Surveys surveys, RowSecurity rowSecurity) {
        this.session = session;
        this.surveys = surveys;
        this.rowSecurity = rowSecurity;
    }

    /** The bytes as issued, so only the file's name can say that a report no longer stands. */
    Paper pdf(UUID surveyId) {
        SurveyView survey = surveys.find(surveyId);
        if (survey.isOutside()) {
            throw Refusal.conflict(Message.of("outside_no_report"));
        }
        if (survey.state() == SurveyState.DRAFT) {
            throw Refusal.conflict(Message.of("report_of_draft"));
        }
        IssuedReport report = session.find(IssuedReport.class, surveyId);
        String suffix = survey.state() == SurveyState.ISSUED ? "" : "-het-hieu-luc";
        return Paper.pdf(report.number().fileName() + suffix, report.pdf());
    }

    Optional<ReportCheck.View> check(CheckCode code) {
        rowSecurity.presentReportCode(code.hash());
        return Optional.ofNullable(session.find(ReportCheck.class, code.hash())).map(ReportCheck::view);
    }
}
