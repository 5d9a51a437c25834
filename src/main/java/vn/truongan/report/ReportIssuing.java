package vn.truongan.report;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.organisation.Organisations;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.storage.Sequencer;
import vn.truongan.survey.Report;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyIssued;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.text.Formats;
import vn.truongan.web.Installation;
import vn.truongan.web.WebConfig;

/** Numbers, prints and stores a survey's report in the transaction that issues it, so neither exists alone. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ReportIssuing {

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance survey(SurveyReport report, boolean demo);
    }

    private final Session session;
    private final Reports reports;
    private final Organisations organisations;
    private final Sequencer sequencer;
    private final Installation installation;
    private final WebConfig config;
    private final Surveys surveys;

    ReportIssuing(
            Session session,
            Reports reports,
            Organisations organisations,
            Sequencer sequencer,
            Installation installation,
            WebConfig config,
            Surveys surveys) {
        this.session = session;
        this.reports = reports;
        this.organisations = organisations;
        this.sequencer = sequencer;
        this.installation = installation;
        this.config = config;
        this.surveys = surveys;
    }

    /** An employer's entry has the outside lab's own report instead. */
    void print(@Observes SurveyIssued issued) {
        if (surveys.find(issued.surveyId()).isOutside()) {
            return;
        }
        Report results = reports.of(issued.surveyId());
        SurveyView survey = results.survey();
        OrganisationView lab = organisations.own();
        LocalDate issuedOn = LocalDate.ofInstant(requireNonNull(survey.issuedAt()), Formats.VIETNAM);
        ReportNumber number = nextNumber(lab.id(), issuedOn.getYear());
        CheckCode code = CheckCode.random();

        SurveyReport.Issue issue =
                new SurveyReport.Issue(number, issuedOn, lab, CheckPages.link(config, code), replaced(survey));
        SurveyReport report = SurveyReport.of(issue, results);
        byte[] pdf = Pdfs.print(Templates.survey(report, installation.isDemo()));

        session.persist(new IssuedReport(survey.id(), lab.id(), number, report.tally(), pdf));
        session.persist(new ReportCheck(
                code,
                survey.id(),
                new ReportCheck.View(number.toString(), lab.name(), issuedOn, report.verdict(), survey.state())));
    }

    /** A lab's reports take turns until they commit. Unlike a sequence, that leaves no gap after a rollback. */
    private ReportNumber nextNumber(UUID labId, int year) {
        sequencer.takeTurnOn(labId);
        int last = session.createSelectionQuery(
                        "select coalesce(max(r.serial), 0) from IssuedReport r where r.labId = :lab and r.year = :year",
                        Integer.class)
                .setParameter("lab", labId)
                .setParameter("year", year)
                .getSingleResult();
        return new ReportNumber(year, last + 1);
    }

    private SurveyReport.@Nullable Replaced replaced(SurveyView survey) {
        UUID earlier = survey.revises();
        return earlier == null
                ? null
                : new SurveyReport.Replaced(
                        session.find(IssuedReport.class, earlier).number(), requireNonNull(survey.revisionReason()));
    }
}
