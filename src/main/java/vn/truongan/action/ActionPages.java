package vn.truongan.action;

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
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ActionPages {

    private static final String TOPIC = "fix";

    @CheckedTemplate(basePath = "action")
    static class Templates {
        static native TemplateInstance list(Slice<ActionView> actions, List<Choice> states);

        static native TemplateInstance show(
                ActionView action, List<FixView> fixes, List<OrderView> openOrders, boolean canWrite, Form form);
    }

    private final Actions actions;
    private final Fixes fixes;
    private final Orders orders;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final PortalClock clock;

    ActionPages(
            Actions actions,
            Fixes fixes,
            Orders orders,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            PortalClock clock) {
        this.actions = actions;
        this.fixes = fixes;
        this.orders = orders;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("actions")
    public TemplateInstance list() {
        return Templates.list(search(list.paging()), Choice.of(List.of(ActionState.values())));
    }

    @GET
    @Path("actions.csv")
    public Response export() {
        return exports.of(
                "actions.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("term_site", ActionView::siteName),
                        column("term_point", ActionView::pointName),
                        column("term_state", ActionView::state),
                        column("term_reason", action -> action.finding().reason()),
                        column("action_opened_on", ActionView::openedOn),
                        column("action_closed_on", ActionView::closedOn)));
    }

    @GET
    @Path("actions/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return page(id, forms.filled(TOPIC, Map.of("doneOn", clock.today())));
    }

    @POST
    @Path("actions/{id}")
    public Response recordFix(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    fixes.record(id, fields);
                    return new Forms.Done("/actions/" + id, "done_fix_recorded");
                },
                form -> page(id, form));
    }

    private Slice<ActionView> search(Paging paging) {
        return actions.search(list.search(), list.filter("state", ActionState.class), paging);
    }

    private TemplateInstance page(UUID id, Form form) {
        ActionView action = actions.find(id);
        boolean canWrite = tenant.caller().writesAs(OrganisationKind.EMPLOYER);
        return Templates.show(action, actions.fixesOf(action), orders.awaitingVisitAt(action.siteId()), canWrite, form);
    }
}
