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
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.site.Registers;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Mandates;
import vn.truongan.text.Message;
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
                MandateRef mandate,
                Message title,
                Message back,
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
    private final Mandates mandates;

    GridPages(Inbox inbox, Typing typing, Registers registers, VisitForm visitForm, Forms forms, Mandates mandates) {
        this.inbox = inbox;
        this.typing = typing;
        this.registers = registers;
        this.visitForm = visitForm;
        this.forms = forms;
        this.mandates = mandates;
    }

    @GET
    @Path("orders/{id}/grid")
    public TemplateInstance blank(@RestPath UUID id) {
        return prefilled(MandateRef.order(id), visitForm.likelyValues(inbox.take(id)));
    }

    @POST
    @Path("orders/{id}/grid")
    public Response save(@RestPath UUID id, @RestForm @Nullable String more) {
        return saveOrLengthen(MandateRef.order(id), more);
    }

    @GET
    @Path("sites/{id}/results/new")
    public TemplateInstance blankEntry(@RestPath UUID id) {
        return prefilled(MandateRef.ownSite(id), Map.of());
    }

    @POST
    @Path("sites/{id}/results/new")
    public Response saveEntry(@RestPath UUID id, @RestForm @Nullable String more) {
        return saveOrLengthen(MandateRef.ownSite(id), more);
    }

    private TemplateInstance prefilled(MandateRef ref, Map<String, Object> visit) {
        Map<String, Object> values = Grid.prefilled(
                registers.find(mandates.take(ref).requireOpen().siteId()).inUse());
        values.putAll(visit);
        return page(ref, forms.filled(TOPIC, values), 0);
    }

    private Response saveOrLengthen(MandateRef ref, @Nullable String more) {
        if (more != null) {
            return Response.ok(page(ref, forms.asPosted(TOPIC), ROWS_ADDED)).build();
        }
        return forms.submit(TOPIC, fields -> UploadForm.done(typing.save(ref, fields)), form -> page(ref, form, 0));
    }

    private TemplateInstance page(MandateRef ref, Form form, int moreRows) {
        int rows = forms.fieldsOf(form).wholeNumber("rows", 1, Grid.MAX_ROWS);
        return Templates.grid(
                ref,
                ref.isOrder() ? Message.of("grid_title") : Message.of("outside_title"),
                mandates.take(ref).title(),
                form,
                Math.min(Grid.MAX_ROWS, rows + moreRows),
                ref.isOrder() ? visitForm.instruments() : List.of(),
                QUANTITIES,
                UNITS);
    }
}
