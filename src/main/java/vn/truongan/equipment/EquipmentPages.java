package vn.truongan.equipment;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The register of one site, and of all. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class EquipmentPages {
    @CheckedTemplate(basePath = "equipment")
    static class Templates {
        static native TemplateInstance atSite(
                SiteView site, Slice<EquipmentView> entries, Filters filters, boolean canWrite);

        static native TemplateInstance all(Slice<EquipmentView> entries, Filters filters, boolean canWrite);
    }

    record Filters(List<Choice> kinds, List<Choice> states, List<Choice> schedules, List<Choice> provinces) {}

    private static final Filters FILTERS = new Filters(
            Choice.of(List.of(EquipmentKind.values())),
            Choice.of(List.of(EquipmentState.values())),
            Choice.of(List.of(Schedule.values())),
            Choice.provinces());

    private final Equipment equipment;
    private final SignatureSheets sheets;
    private final Sites sites;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;

    EquipmentPages(
            Equipment equipment,
            SignatureSheets sheets,
            Sites sites,
            Tenant tenant,
            ListRequest list,
            CsvExports exports) {
        this.equipment = equipment;
        this.sheets = sheets;
        this.sites = sites;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("sites/{siteId}/equipment")
    public TemplateInstance atSite(@RestPath UUID siteId) {
        SiteView site = sites.findInCare(siteId);
        return Templates.atSite(site, search(site, list.paging()), FILTERS, canWrite());
    }

    @GET
    @Path("sites/{siteId}/equipment.csv")
    public Response exportOfSite(@RestPath UUID siteId) {
        return export(sites.findInCare(siteId));
    }

    @GET
    @Path("sites/{siteId}/equipment.pdf")
    public Response sheetOfSite(@RestPath UUID siteId) {
        SiteView site = sites.findInCare(siteId);
        return sheets.ofSite(site, EquipmentFilter.of(list, site)).download();
    }

    @GET
    @Path("workers/equipment")
    public TemplateInstance all() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return Templates.all(search(null, list.paging()), FILTERS, canWrite());
    }

    @GET
    @Path("workers/equipment.csv")
    public Response exportOfAll() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return export(null);
    }

    @GET
    @Path("workers/equipment.pdf")
    public Response sheetOfAll() {
        return sheets.ofAllSites(EquipmentFilter.of(list, null)).download();
    }

    private Response export(@Nullable SiteView site) {
        return exports.ofLong(
                "equipment.csv",
                paging -> search(site, paging),
                List.of(
                        column("term_site", EquipmentView::siteName),
                        column("equipment_field_worker", EquipmentView::worker),
                        column("equipment_field_job", EquipmentView::job),
                        column("equipment_field_kind", EquipmentView::kind),
                        column("equipment_field_model", EquipmentView::model),
                        column("equipment_quantity", EquipmentView::quantity),
                        column("equipment_field_issuedOn", EquipmentView::issuedOn),
                        column("equipment_field_replaceBy", EquipmentView::replaceBy),
                        column("term_state", EquipmentView::state),
                        column("equipment_ended_on", EquipmentView::endedOn),
                        column("term_reason", EquipmentView::endReason),
                        column("equipment_recorded_by", EquipmentView::recordedBy)));
    }

    private Slice<EquipmentView> search(@Nullable SiteView site, Paging paging) {
        return equipment.search(EquipmentFilter.of(list, site), paging);
    }

    private boolean canWrite() {
        return tenant.caller().writesAs(OrganisationKind.EMPLOYER);
    }
}
