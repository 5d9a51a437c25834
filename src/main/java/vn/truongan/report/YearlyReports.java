package vn.truongan.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Year;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.Organisations;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Installation;

/** Gathers the calling lab's year. */
@ApplicationScoped
@Transactional
class YearlyReports {

    /** The regulation came into force at the end of this year. */
    private static final int FIRST_YEAR = 2016;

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

    /** From this year back. */
    List<String> years() {
        return IntStream.iterate(clock.today().getYear(), year -> year >= FIRST_YEAR, year -> year - 1)
                .mapToObj(String::valueOf)
                .toList();
    }

    /** This year's, unless another is asked for. */
    YearlyReport of(@Nullable String asked) {
        UUID labId = tenant.caller().require(OrganisationKind.LAB).organisationId();
        if (asked != null && !years().contains(asked)) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_bad_parameter", "year"));
        }
        int year = asked == null ? clock.today().getYear() : Integer.parseInt(asked);
        List<ReportedSurvey> surveys = measuredIn(year, labId);
        return new YearlyReport(
                year,
                clock.today(),
                organisations.own(),
                installation.isDemo(),
                surveys.stream().filter(ReportedSurvey::stands).toList(),
                surveys.stream().filter(survey -> !survey.stands()).toList());
    }

    private List<ReportedSurvey> measuredIn(int year, UUID labId) {
        return session.createSelectionQuery("""
                        select v.id, r.year, r.serial, r.tally, v.employerId, v.siteId, v.state, v.measuredOn,
                               v.verdict, v.facts
                        from Survey v join IssuedReport r on r.surveyId = v.id
                        where v.labId = :lab and v.measuredOn >= :first and v.measuredOn < :next
                        order by v.measuredOn, r.year, r.serial
                        """, ReportedSurvey.class)
                .setParameter("lab", labId)
                .setParameter("first", Year.of(year).atDay(1))
                .setParameter("next", Year.of(year + 1).atDay(1))
                .getResultList();
    }
}
