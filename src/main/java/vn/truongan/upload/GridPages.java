package vn.truongan.upload;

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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.order.Inbox;
import vn.truongan.order.OrderView;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.site.Registers;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class GridPages {

    private static final String TOPIC = "grid";
    private static final int ROWS_ADDED = 10;

    private static final List<Choice> QUANTITIES = Choice.of(List.of(Quantity.values()));
    private static final List<Choice> UNITS = Stream.of(Unit.values())
            .map(unit -> new Choice(unit.symbol(), unit.symbol()))
            .toList();

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance grid(
                OrderView order,
                Form form,
                int rows,
                List<Choice> instruments,
                List<Choice> quantities,
                List<Choice> units);
    }

    private final Inbox inbox;
    private final Typing typing;
    private final Registers registers;
    private final VisitForm visitForm;
    private final Forms forms;

    GridPages(Inbox inbox, Typing typing, Registers registers, VisitForm visitForm, Forms forms) {
        this.inbox = inbox;
        this.typing = typing;
        this.registers = registers;
        this.visitForm = visitForm;
        this.forms = forms;
    }

    @GET
    @Path("orders/{id}/grid")
    public TemplateInstance blank(@RestPath UUID id) {
        OrderView order = inbox.take(id).requireOpen();
        Map<String, Object> values =
                Grid.prefilled(registers.find(order.siteId()).inUse());
        values.putAll(visitForm.likelyValues(order));
        return page(id, forms.filled(TOPIC, values), 0);
    }

    @POST
    @Path("orders/{id}/grid")
    public Response save(@RestPath UUID id, @RestForm @Nullable String more) {
        if (more != null) {
            return Response.ok(page(id, forms.asPosted(TOPIC), ROWS_ADDED)).build();
        }
        return forms.submit(TOPIC, fields -> UploadPages.done(typing.save(id, fields)), form -> page(id, form, 0));
    }

    private TemplateInstance page(UUID orderId, Form form, int moreRows) {
        int rows = forms.fieldsOf(form).wholeNumber("rows", 1, Grid.MAX_ROWS);
        return Templates.grid(
                inbox.take(orderId),
                form,
                Math.min(Grid.MAX_ROWS, rows + moreRows),
                visitForm.instruments(),
                QUANTITIES,
                UNITS);
    }
}
