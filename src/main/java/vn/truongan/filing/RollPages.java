package vn.truongan.filing;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.report.YearlyReport;
import vn.truongan.report.YearlyReports;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The tab of yearly reports, for each kind of organisation, and the papers as they would be today. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class RollPages {
    @CheckedTemplate(basePath = "filing")
    static class Templates {
        static native TemplateInstance employer(
                ReportYear year,
                List<ReportYear> years,
                LocalDate dueBefore,
                List<OwedReport> owed,
                long toSubmit,
                boolean canWrite);

        static native TemplateInstance lab(
                ReportYear year, List<ReportYear> years, List<OwedReport> owed, YearlyReport report, boolean canWrite);

        static native TemplateInstance authority(
                ReportYear year,
                List<ReportYear> years,
                Message deadlines,
                Slice<OwedReport> roll,
                List<Roll.Count> counts,
                Filters filters,
                String province);
    }

    record Filters(List<Choice> states, List<Choice> kinds, List<Choice> punctuality, List<Choice> provinces) {}

    private final Roll roll;
    private final DraftReports drafts;
    private final YearlyReports labYears;
    private final Organisations organisations;
    private final Tenant tenant;
    private final ReportRequest request;
    private final ListRequest list;
    private final CsvExports exports;

    RollPages(
            Roll roll,
            DraftReports drafts,
            YearlyReports labYears,
            Organisations organisations,
            Tenant tenant,
            ReportRequest request,
            ListRequest list,
            CsvExports exports) {
        this.roll = roll;
        this.drafts = drafts;
        this.labYears = labYears;
        this.organisations = organisations;
        this.tenant = tenant;
        this.request = request;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("reports")
    public TemplateInstance list() {
        Caller caller = tenant.caller();
        ReportYear year = request.year();
        if (caller.is(OrganisationKind.AUTHORITY)) {
            return authorityPage(year);
        }
        if (caller.is(OrganisationKind.LAB)) {
            return Templates.lab(
                    year, request.years(), roll.of(year), labYears.of(year), caller.writesAs(OrganisationKind.LAB));
        }
        caller.require(OrganisationKind.EMPLOYER);
        List<OwedReport> owed = roll.of(year);
        return Templates.employer(
                year,
                request.years(),
                year.dueBefore(OrganisationKind.EMPLOYER),
                owed,
                owed.stream().filter(report -> report.state().awaitsFiler()).count(),
                caller.writesAs(OrganisationKind.EMPLOYER));
    }

    @GET
    @Path("reports.csv")
    public Response export() {
        return exports.of(
                "reports.csv",
                roll.search(request.year(), RollFilter.of(list), Paging.ALL).items(),
                List.of(
                        column("yearly_filer", OwedReport::filerName),
                        column("yearly_filer_kind", OwedReport::filerKind),
                        column("term_province", OwedReport::provinceName),
                        column("report_year", OwedReport::year),
                        column("report_sites", owed -> owed.ofLab() ? null : owed.sites()),
                        column("term_state", OwedReport::state),
                        column("yearly_punctuality", OwedReport::lateness),
                        column("yearly_versions", OwedReport::versions),
                        column("yearly_submitted_at", OwedReport::submittedAt)));
    }

    @GET
    @Path("reports/yearly.pdf")
    public Response pdf() {
        return drafts.of(request.year(), request.province()).pdf().download();
    }

    @GET
    @Path("reports/yearly.xlsx")
    public Response workbook() {
        return drafts.of(request.year(), request.province()).workbook().download();
    }

    private TemplateInstance authorityPage(ReportYear year) {
        List<Province> overseen = organisations.jurisdiction();
        Province chosen = overseen.size() == 1 ? overseen.get(0) : request.province();
        Filters filters = new Filters(
                Choice.of(List.of(FilingState.values())),
                Choice.of(List.of(OrganisationKind.EMPLOYER, OrganisationKind.LAB)),
                List.of(Choice.of(true, Message.of("yearly_late")), Choice.of(false, Message.of("yearly_in_time"))),
                overseen.stream()
                        .map(province -> Choice.of(province.code(), province.name()))
                        .toList());
        return Templates.authority(
                year,
                request.years(),
                Message.of(
                        "yearly_deadlines",
                        year.dueBefore(OrganisationKind.LAB),
                        year.dueBefore(OrganisationKind.EMPLOYER)),
                roll.search(year, RollFilter.of(list), list.paging()),
                roll.counts(year, RollFilter.of(chosen)),
                filters,
                chosen == null ? "" : chosen.code());
    }
}
