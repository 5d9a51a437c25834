package vn.truongan.upload;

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
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** An order's page, where its lab uploads the results. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class UploadPages {

    private static final String TOPIC = "upload";

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance order(
                OrderView order, List<SurveyView> surveys, boolean forLab, boolean canWrite);

        static native TemplateInstance upload(
                OrderView order,
                Register register,
                List<SurveyView> surveys,
                boolean canWrite,
                Form form,
                List<Choice> instruments);
    }

    private final Orders orders;
    private final Surveys surveys;
    private final Uploads uploads;
    private final HeldUploads heldUploads;
    private final Registers registers;
    private final VisitForm visitForm;
    private final Tenant tenant;
    private final Forms forms;

    UploadPages(
            Orders orders,
            Surveys surveys,
            Uploads uploads,
            HeldUploads heldUploads,
            Registers registers,
            VisitForm visitForm,
            Tenant tenant,
            Forms forms) {
        this.orders = orders;
        this.surveys = surveys;
        this.uploads = uploads;
        this.heldUploads = heldUploads;
        this.registers = registers;
        this.visitForm = visitForm;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("orders/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        OrderView order = orders.find(id);
        return page(order, forms.filled(TOPIC, visitForm.likelyValues(order)));
    }

    @POST
    @Path("orders/{id}")
    public Response upload(@RestPath UUID id, @RestForm("file") List<FileUpload> sent) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (FileUpload file : sent) {
            files.add(new Upload(requireNonNullElse(file.fileName(), ""), Files.readAllBytes(file.filePath())));
        }
        return forms.submit(
                TOPIC,
                fields -> readOrAsk(id, fields, files),
                form -> page(orders.find(id).requireOpen(), form));
    }

    private Forms.Done readOrAsk(UUID orderId, Fields fields, List<Upload> files) {
        try {
            return done(uploads.upload(orderId, fields, files));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            UUID held = heldUploads.holdIfAnswerable(orderId, fields, files).orElseThrow(() -> refusal);
            return new Forms.Done("/uploads/" + held, "done_held");
        }
    }

    static Forms.Done done(Drafts.Outcome outcome) {
        return new Forms.Done(
                "/surveys/" + outcome.surveyId(), outcome.created() ? "done_uploaded" : "done_uploaded_before");
    }

    private TemplateInstance page(OrderView order, Form form) {
        Caller caller = tenant.caller();
        boolean forLab = caller.is(OrganisationKind.LAB);
        boolean canWrite = caller.writesAs(caller.kind());
        List<SurveyView> ofOrder = surveys.ofOrder(order.id());
        return forLab && order.state().isOpen()
                ? Templates.upload(
                        order, registers.find(order.siteId()).inUse(), ofOrder, canWrite, form, visitForm.instruments())
                : Templates.order(order, ofOrder, forLab, canWrite);
    }
}
