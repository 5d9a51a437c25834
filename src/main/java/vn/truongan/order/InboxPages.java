package vn.truongan.order;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** A lab's answers to an order. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class InboxPages {

    private static final String TOPIC = "order";

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance decline(OrderView order, Form form);

        static native TemplateInstance move(OrderView order, Form form);
    }

    private final Inbox inbox;
    private final Forms forms;

    InboxPages(Inbox inbox, Forms forms) {
        this.inbox = inbox;
        this.forms = forms;
    }

    @POST
    @Path("orders/{id}/accept")
    public Response accept(@RestPath UUID id) {
        inbox.accept(id);
        return forms.redirect(new Forms.Done("/orders/" + id, "done_order_accepted"));
    }

    @GET
    @Path("orders/{id}/decline")
    public TemplateInstance askWhy(@RestPath UUID id) {
        return Templates.decline(inbox.take(id).requireAwaitingVisit(), forms.blank(TOPIC));
    }

    @POST
    @Path("orders/{id}/decline")
    public Response decline(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    inbox.decline(id, fields);
                    return new Forms.Done("/orders/" + id, "done_order_declined");
                },
                form -> Templates.decline(inbox.take(id), form));
    }

    @GET
    @Path("orders/{id}/move")
    public TemplateInstance askWhen(@RestPath UUID id) {
        OrderView order = inbox.take(id).requireAwaitingVisit();
        return Templates.move(order, forms.filled(TOPIC, Map.of("plannedOn", order.plannedOn())));
    }

    @POST
    @Path("orders/{id}/move")
    public Response move(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    inbox.move(id, fields);
                    return new Forms.Done("/orders/" + id, "done_order_moved");
                },
                form -> Templates.move(inbox.take(id), form));
    }
}
