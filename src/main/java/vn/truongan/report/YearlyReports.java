package vn.truongan.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.organisation.Organisations;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Installation;

/** Gathers the calling lab's year. */
@ApplicationScoped
@Transactional
public class YearlyReports {

    private final Session session;
    private final Organisations organisations;
    private final Installation installation;
    private final Tenant tenant;
    private final PortalClock clock;

    YearlyReports(
            Session session, Organisations organisations, Installation installation, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.organisations = organisations;
        this.installation = installation;
        this.tenant = tenant;
        this.clock = clock;
    }

    public YearlyReport of(ReportYear year) {
        UUID labId = tenant.caller().require(OrganisationKind.LAB).organisationId();

        List<ReportedSurvey> surveys = measuredIn(year, labId);
        return new YearlyReport(
                year,
                null,
                clock.today(),
                organisations.own(),
                installation.isDemo(),
                surveys.stream().filter(ReportedSurvey::stands).toList(),
                surveys.stream().filter(survey -> !survey.stands()).toList());
    }

    private List<ReportedSurvey> measuredIn(ReportYear year, UUID labId) {
        return session.createSelectionQuery("""
                        select v.id, r.year, r.serial, r.tally, v.employerId, v.siteId, v.state, v.measuredOn,
                               v.verdict, v.facts
                        from Survey v join IssuedReport r on r.surveyId = v.id
                        where v.labId = :lab and v.measuredOn between :first and :last
                        order by v.measuredOn, r.year, r.serial
                        """, ReportedSurvey.class)
                .setParameter("lab", labId)
                .setParameter("first", year.firstDay())
                .setParameter("last", year.lastDay())
                .getResultList();
    }
}
