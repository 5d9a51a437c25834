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
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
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
import vn.truongan.web.PostedFiles;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ActionPages {

    private static final String TOPIC = "comment";

    @CheckedTemplate(basePath = "action")
    static class Templates {
        static native TemplateInstance list(Slice<ActionView> actions, List<Choice> states, List<Choice> needs);

        static native TemplateInstance show(
                ActionFile file, ActionView action, List<OrderView> openOrders, boolean canWrite, Form form);
    }

    private final Actions actions;
    private final Orders orders;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final ActionWork work;

    ActionPages(
            Actions actions,
            Orders orders,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            ActionWork work) {
        this.actions = actions;
        this.orders = orders;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.work = work;
    }

    @GET
    @Path("actions")
    public TemplateInstance list() {
        return Templates.list(
                search(list.paging()),
                Choice.of(List.of(ActionState.values())),
                Choice.of(List.of(ActionNeed.values())));
    }

    @GET
    @Path("actions.csv")
    public Response export() {
        return exports.ofLong(
                "actions.csv",
                this::search,
                List.of(
                        column("term_site", ActionView::siteName),
                        column("term_point", ActionView::pointName),
                        column("term_state", ActionView::state),
                        column("term_reason", action -> action.finding().reason()),
                        column("action_opened_on", ActionView::openedOn),
                        column("action_due_on", ActionView::dueOn),
                        column("status_declared", ActionView::declared),
                        column("action_closed_on", ActionView::closedOn)));
    }

    @GET
    @Path("actions/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return page(id, forms.blank(TOPIC));
    }

    @POST
    @Path("actions/{id}")
    public Response comment(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    work.record(id, EntryKind.COMMENT, fields, PostedFiles.all());
                    return new Forms.Done("/actions/" + id, "done_commented");
                },
                form -> page(id, form));
    }

    private Slice<ActionView> search(Paging paging) {
        return actions.search(
                list.search(), list.filter("state", ActionState.class), list.filter("need", ActionNeed.class), paging);
    }

    private TemplateInstance page(UUID id, Form form) {
        ActionView action = actions.find(id);
        boolean canWrite = tenant.caller().writesAs(OrganisationKind.EMPLOYER);
        return Templates.show(actions.fileOf(action), action, orders.awaitingVisitAt(action.siteId()), canWrite, form);
    }
}
