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
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** An order's page, where its lab uploads the results. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class UploadPages {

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
    private final Registers registers;
    private final VisitForm visitForm;
    private final Tenant tenant;
    private final Forms forms;
    private final UploadForm uploadForm;

    UploadPages(
            Orders orders,
            Surveys surveys,
            Registers registers,
            VisitForm visitForm,
            Tenant tenant,
            Forms forms,
            UploadForm uploadForm) {
        this.orders = orders;
        this.surveys = surveys;
        this.registers = registers;
        this.visitForm = visitForm;
        this.tenant = tenant;
        this.forms = forms;
        this.uploadForm = uploadForm;
    }

    @GET
    @Path("orders/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        OrderView order = orders.find(id);
        return page(order, forms.filled(UploadForm.TOPIC, visitForm.likelyValues(order)));
    }

    @POST
    @Path("orders/{id}")
    public Response upload(@RestPath UUID id) {
        return uploadForm.submit(
                MandateRef.order(id), form -> page(orders.find(id).requireOpen(), form));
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
