package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** An order's page, where its lab uploads the results. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class UploadPages {

    private static final String TOPIC = "upload";

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance order(
                OrderView order, List<SurveyView> surveys, boolean forLab, boolean canCancel);

        static native TemplateInstance upload(
                OrderView order,
                Register register,
                List<SurveyView> surveys,
                boolean canUpload,
                Form form,
                List<Choice> instruments,
                List<Choice> decimalMarks);
    }

    private static final List<Choice> DECIMAL_MARKS = List.of(
            new Choice("comma", Message.of("upload_decimal_comma")),
            new Choice("point", Message.of("upload_decimal_point")));

    private final Orders orders;
    private final Surveys surveys;
    private final Drafts drafts;
    private final Registers registers;
    private final Instruments instruments;
    private final Tenant tenant;
    private final Forms forms;
    private final PortalClock clock;

    UploadPages(
            Orders orders,
            Surveys surveys,
            Drafts drafts,
            Registers registers,
            Instruments instruments,
            Tenant tenant,
            Forms forms,
            PortalClock clock) {
        this.orders = orders;
        this.surveys = surveys;
        this.drafts = drafts;
        this.registers = registers;
        this.instruments = instruments;
        this.tenant = tenant;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("orders/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        OrderView order = orders.find(id);
        LocalDate likelyDay = order.plannedOn().isAfter(clock.today()) ? clock.today() : order.plannedOn();
        return page(order, forms.filled(TOPIC, Map.of("measuredOn", likelyDay)));
    }

    @POST
    @Path("orders/{id}")
    public Response upload(@RestPath UUID id, @RestForm @Nullable FileUpload file) throws IOException {
        Upload upload = file == null
                ? new Upload("", new byte[0])
                : new Upload(requireNonNullElse(file.fileName(), ""), Files.readAllBytes(file.filePath()));
        return forms.submit(
                TOPIC,
                fields -> {
                    Drafts.Outcome outcome = drafts.upload(id, fields, upload);
                    return new Forms.Done(
                            "/surveys/" + outcome.surveyId(),
                            outcome.created() ? "done_uploaded" : "done_uploaded_before");
                },
                form -> page(orders.find(id).requireOpen(), form));
    }

    private TemplateInstance page(OrderView order, Form form) {
        Caller caller = tenant.caller();
        List<SurveyView> ofOrder = surveys.ofOrder(order.id());
        if (!caller.is(OrganisationKind.LAB) || !order.state().isOpen()) {
            return Templates.order(
                    order,
                    ofOrder,
                    caller.is(OrganisationKind.LAB),
                    order.state().isOpen() && caller.writesAs(OrganisationKind.EMPLOYER));
        }
        List<Choice> choices = instruments.all().stream()
                .map(instrument -> Choice.of(
                        instrument.id(), Message.of("instrument_choice", instrument.name(), instrument.serialNumber())))
                .toList();
        return Templates.upload(
                order,
                registers.find(order.siteId()),
                ofOrder,
                caller.writesAs(OrganisationKind.LAB),
                form,
                choices,
                DECIMAL_MARKS);
    }
}
