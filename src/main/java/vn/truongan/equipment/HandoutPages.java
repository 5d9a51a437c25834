package vn.truongan.equipment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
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
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The forms that issue and replace equipment. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class HandoutPages {
    private static final String TOPIC = "equipment";
    private static final String ALL_SITES = "/workers/equipment";
    private static final List<Choice> KINDS = Choice.of(List.of(EquipmentKind.values()));

    @CheckedTemplate(basePath = "equipment")
    static class Templates {
        static native TemplateInstance issue(
                String back, Message lead, boolean acrossSites, List<Choice> kinds, Form form);

        static native TemplateInstance replace(String back, List<Choice> worn, long total, Form form);
    }

    private final Equipment equipment;
    private final Handouts handouts;
    private final Sites sites;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final PortalClock clock;

    HandoutPages(
            Equipment equipment,
            Handouts handouts,
            Sites sites,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            PortalClock clock) {
        this.equipment = equipment;
        this.handouts = handouts;
        this.sites = sites;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("sites/{siteId}/equipment/new")
    public TemplateInstance issueForm(@RestPath UUID siteId) {
        sites.findForChange(siteId).requireInUse();
        return issuePage(siteId, freshIssue());
    }

    @POST
    @Path("sites/{siteId}/equipment/new")
    public Response issue(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    handouts.issue(siteId, fields);
                    return new Forms.Done(registerOf(siteId), "done_equipment_issued");
                },
                form -> issuePage(siteId, form));
    }

    @GET
    @Path("workers/equipment/new")
    public TemplateInstance issueAcrossSitesForm() {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return issueAcrossSitesPage(freshIssue());
    }

    @POST
    @Path("workers/equipment/new")
    public Response issueAcrossSites() {
        return forms.submit(
                TOPIC,
                fields -> {
                    handouts.issueAcrossSites(fields);
                    return new Forms.Done(ALL_SITES, "done_equipment_issued");
                },
                this::issueAcrossSitesPage);
    }

    @GET
    @Path("sites/{siteId}/equipment/replace")
    public TemplateInstance replaceAtSiteForm(@RestPath UUID siteId) {
        return replaceForm(registerOf(siteId), replaceable(sites.findForChange(siteId)));
    }

    @POST
    @Path("sites/{siteId}/equipment/replace")
    public Response replaceAtSite(@RestPath UUID siteId) {
        return replace(registerOf(siteId), replaceable(sites.findInCare(siteId)));
    }

    @GET
    @Path("workers/equipment/replace")
    public TemplateInstance replaceManyForm() {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return replaceForm(ALL_SITES, replaceable(null));
    }

    @POST
    @Path("workers/equipment/replace")
    public Response replaceMany() {
        return replace(ALL_SITES, replaceable(null));
    }

    @GET
    @Path("workers/equipment/{id}/replace")
    public TemplateInstance replaceOneForm(@RestPath UUID id) {
        EquipmentView entry = equipment.findForChange(id).requireReplaceable();
        return replaceForm(registerOf(entry.siteId()), Slice.of(List.of(entry), Paging.ALL));
    }

    @POST
    @Path("workers/equipment/{id}/replace")
    public Response replaceOne(@RestPath UUID id) {
        EquipmentView entry = equipment.find(id);
        return replace(registerOf(entry.siteId()), Slice.of(List.of(entry), Paging.ALL));
    }

    private Form freshIssue() {
        return forms.filled(TOPIC, Map.of("issuedOn", clock.today(), "quantity", 1));
    }

    private TemplateInstance issuePage(UUID siteId, Form form) {
        return Templates.issue(
                registerOf(siteId),
                Message.of("verbatim", sites.findInCare(siteId).name()),
                false,
                KINDS,
                form);
    }

    private TemplateInstance issueAcrossSitesPage(Form form) {
        return Templates.issue(ALL_SITES, Message.of("equipment_across_sites"), true, KINDS, form);
    }

    private Slice<EquipmentView> replaceable(@Nullable SiteView site) {
        return equipment.replaceable(EquipmentFilter.of(list, site), Paging.first(Handouts.MAX_REPLACED));
    }

    /** What is due is ticked to begin with, and so is an entry that stands alone. */
    private TemplateInstance replaceForm(String back, Slice<EquipmentView> worn) {
        List<UUID> ticked = worn.items().stream()
                .filter(entry -> entry.schedule() != Schedule.CURRENT || worn.total() == 1)
                .map(EquipmentView::id)
                .toList();
        return replacePage(back, worn, forms.filled(TOPIC, Map.of("issuedOn", clock.today(), "equipmentIds", ticked)));
    }

    private Response replace(String back, Slice<EquipmentView> worn) {
        return forms.submit(
                TOPIC,
                fields -> {
                    handouts.replace(fields);
                    return new Forms.Done(back, "done_equipment_replaced");
                },
                form -> replacePage(back, worn, form));
    }

    private static TemplateInstance replacePage(String back, Slice<EquipmentView> worn, Form form) {
        Slice<Choice> choices = worn.map(entry -> Choice.of(
                entry.id(),
                Message.of("equipment_choice", entry.worker(), entry.name(), entry.siteName(), entry.replaceBy())));
        return Templates.replace(back, choices.items(), choices.total(), form);
    }

    private static String registerOf(UUID siteId) {
        return "/sites/" + siteId + "/equipment";
    }
}
