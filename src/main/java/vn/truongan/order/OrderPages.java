package vn.truongan.order;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.organisation.Labs;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class OrderPages {

    private static final String TOPIC = "order";

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance list(Slice<OrderView> orders, List<Choice> states, boolean forLab);

        static native TemplateInstance place(SiteView site, Form form, LabChoice labs);

        static native TemplateInstance cancel(OrderView order, Form form);
    }

    private final Orders orders;
    private final Ordering ordering;
    private final Sites sites;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final Labs labs;

    OrderPages(
            Orders orders,
            Ordering ordering,
            Sites sites,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            Labs labs) {
        this.orders = orders;
        this.ordering = ordering;
        this.sites = sites;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.labs = labs;
    }

    @GET
    @Path("orders")
    public TemplateInstance list() {
        return Templates.list(
                search(list.paging()),
                Choice.of(List.of(OrderState.values())),
                tenant.caller().is(OrganisationKind.LAB));
    }

    @GET
    @Path("orders.csv")
    public Response export() {
        return exports.ofLong(
                "orders.csv",
                this::search,
                List.of(
                        column("term_site", OrderView::siteName),
                        column("term_address", OrderView::siteAddress),
                        column("term_employer", OrderView::employerName),
                        column("term_lab", OrderView::labName),
                        column("order_field_plannedOn", OrderView::plannedOn),
                        column("term_state", OrderView::state),
                        column("order_remarks", OrderView::remarks)));
    }

    @GET
    @Path("sites/{siteId}/orders/new")
    public TemplateInstance blank(@RestPath UUID siteId) {
        return placePage(siteId, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/{siteId}/orders/new")
    public Response place(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done("/orders/" + ordering.place(siteId, fields), "done_order_placed"),
                form -> placePage(siteId, form));
    }

    @GET
    @Path("orders/{id}/cancel")
    public TemplateInstance confirmCancel(@RestPath UUID id) {
        OrderView order = orders.find(id);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        order.requireOpen();
        return Templates.cancel(order, forms.blank(TOPIC));
    }

    @POST
    @Path("orders/{id}/cancel")
    public Response cancel(@RestPath UUID id) {
        ordering.cancel(id);
        return forms.redirect(new Forms.Done("/orders/" + id, "done_order_cancelled"));
    }

    private Slice<OrderView> search(Paging paging) {
        return orders.search(list.search(), list.filter("state", OrderState.class), paging);
    }

    private TemplateInstance placePage(UUID siteId, Form form) {
        SiteView site = sites.findForChange(siteId);
        return Templates.place(
                site, form, new LabChoice(labs.nearestFirst(site.province().code())));
    }
}
