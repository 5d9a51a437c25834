package vn.truongan.order;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import vn.truongan.organisation.Labs;
import vn.truongan.organisation.Organisations;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ReassigningPages {

    private static final String TOPIC = "order";
    private static final Paging SHOWN = Paging.first(10);

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance reassign(Slice<OrderView> orders, boolean canWrite, Form form, LabChoice labs);
    }

    private final Reassigning reassigning;
    private final Orders orders;
    private final Labs labs;
    private final Organisations organisations;
    private final Tenant tenant;
    private final Forms forms;

    ReassigningPages(
            Reassigning reassigning,
            Orders orders,
            Labs labs,
            Organisations organisations,
            Tenant tenant,
            Forms forms) {
        this.reassigning = reassigning;
        this.orders = orders;
        this.labs = labs;
        this.organisations = organisations;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("orders/reassign")
    public TemplateInstance ask() {
        return page(forms.blank(TOPIC));
    }

    @POST
    @Path("orders/reassign")
    public Response reassign() {
        return forms.submit(
                TOPIC,
                fields -> {
                    reassigning.reassignAll(fields);
                    return new Forms.Done("/orders", "done_orders_reassigned");
                },
                this::page);
    }

    private TemplateInstance page(Form form) {
        boolean canWrite = tenant.caller().require(OrganisationKind.EMPLOYER).writesAs(OrganisationKind.EMPLOYER);
        return Templates.reassign(
                orders.stranded(SHOWN),
                canWrite,
                form,
                new LabChoice(labs.nearestFirst(organisations.own().province())));
    }
}
