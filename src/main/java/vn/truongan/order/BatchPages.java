package vn.truongan.order;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** Orders that were placed together, and the answers to all of them. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class BatchPages {

    private static final String TOPIC = "order";

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance batch(BatchView batch, boolean canAnswer, boolean canCancel);

        static native TemplateInstance declineBatch(BatchView batch, Form form);

        static native TemplateInstance cancelBatch(BatchView batch, Form form);
    }

    private final Batches batches;
    private final Tenant tenant;
    private final Forms forms;

    BatchPages(Batches batches, Tenant tenant, Forms forms) {
        this.batches = batches;
        this.tenant = tenant;
        this.forms = forms;
    }

    /** Of the batch that an order is in, below the organisation's home. */
    public static String path(UUID orderId) {
        return "/orders/" + orderId + "/batch";
    }

    @GET
    @Path("orders/{id}/batch")
    public TemplateInstance show(@RestPath UUID id) {
        Caller caller = tenant.caller();
        return Templates.batch(
                batches.find(id), caller.writesAs(OrganisationKind.LAB), caller.writesAs(OrganisationKind.EMPLOYER));
    }

    @POST
    @Path("orders/{id}/batch/accept")
    public Response accept(@RestPath UUID id) {
        batches.accept(id);
        return forms.redirect(new Forms.Done(path(id), "done_batch_accepted"));
    }

    @GET
    @Path("orders/{id}/batch/decline")
    public TemplateInstance askWhy(@RestPath UUID id) {
        return Templates.declineBatch(findAs(OrganisationKind.LAB, id), forms.blank(TOPIC));
    }

    @POST
    @Path("orders/{id}/batch/decline")
    public Response decline(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    batches.decline(id, fields);
                    return new Forms.Done(path(id), "done_batch_declined");
                },
                form -> Templates.declineBatch(batches.find(id), form));
    }

    @GET
    @Path("orders/{id}/batch/cancel")
    public TemplateInstance confirmCancel(@RestPath UUID id) {
        return Templates.cancelBatch(findAs(OrganisationKind.EMPLOYER, id), forms.blank(TOPIC));
    }

    @POST
    @Path("orders/{id}/batch/cancel")
    public Response cancel(@RestPath UUID id) {
        batches.cancel(id);
        return forms.redirect(new Forms.Done(path(id), "done_batch_cancelled"));
    }

    private BatchView findAs(OrganisationKind party, UUID id) {
        BatchView batch = batches.find(id);
        tenant.caller().requireWriter(party);
        return batch;
    }
}
