package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.report.YearlyReport;
import vn.truongan.report.YearlyReports;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Installation;

/** Gathers what the caller would report of a year now. */
@ApplicationScoped
@Transactional
class DraftReports {
    private final ProvinceYears provinceYears;
    private final YearlyReports labYears;
    private final Roll roll;
    private final Organisations organisations;
    private final Installation installation;
    private final Tenant tenant;
    private final PortalClock clock;

    DraftReports(
            ProvinceYears provinceYears,
            YearlyReports labYears,
            Roll roll,
            Organisations organisations,
            Installation installation,
            Tenant tenant,
            PortalClock clock) {
        this.provinceYears = provinceYears;
        this.labYears = labYears;
        this.roll = roll;
        this.organisations = organisations;
        this.installation = installation;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** With no province, a lab gets its whole year, and anyone else the only province that it has. */
    DraftReport of(ReportYear year, @Nullable Province asked) {
        Caller caller = tenant.caller();
        if (caller.is(OrganisationKind.LAB)) {
            YearlyReport whole = labYears.of(year);
            return new LabReport(asked == null ? whole : whole.addressedTo(asked));
        }
        if (caller.is(OrganisationKind.AUTHORITY)) {
            Province province = among(organisations.jurisdiction(), asked, year);
            RollFilter there = RollFilter.of(province);
            return new ProvincialSummary(
                    sender(),
                    provinceYears.of(year, province),
                    roll.counts(year, there),
                    roll.search(year, there, Paging.ALL).items());
        }
        caller.require(OrganisationKind.EMPLOYER);
        List<Province> owed = roll.of(year).stream()
                .map(report -> Province.of(report.province()))
                .toList();
        return new EmployerReport(sender(), provinceYears.of(year, among(owed, asked, year)));
    }

    private Sender sender() {
        return new Sender(organisations.own(), clock.today(), installation.isDemo());
    }

    private static Province among(List<Province> own, @Nullable Province asked, ReportYear year) {
        if (asked == null) {
            if (own.size() != 1) {
                throw Refusal.conflict(
                        own.isEmpty() ? Message.of("yearly_nothing_owed", year) : Message.of("yearly_which_province"));
            }
            return own.get(0);
        }
        if (!own.contains(asked)) {
            throw Refusal.notFound();
        }
        return asked;
    }
}
