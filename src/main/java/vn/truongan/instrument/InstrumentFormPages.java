package vn.truongan.instrument;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class InstrumentFormPages {

    /** Of every form here, since the first holds the fields of all the others. */
    static final String TOPIC = "instrument";

    @CheckedTemplate(basePath = "instrument")
    static class Templates {
        static native TemplateInstance add(Form form, ProbeChoices choices);

        static native TemplateInstance change(InstrumentView instrument, Form form);

        static native TemplateInstance confirm(InstrumentView instrument, Message title, Message effect, Form form);
    }

    private final Instruments instruments;
    private final Commissioning commissioning;
    private final Tenant tenant;
    private final Forms forms;

    InstrumentFormPages(Instruments instruments, Commissioning commissioning, Tenant tenant, Forms forms) {
        this.instruments = instruments;
        this.commissioning = commissioning;
        this.tenant = tenant;
        this.forms = forms;
    }

    static Forms.Done backTo(UUID id, String confirmation) {
        return new Forms.Done("/instruments/" + id, confirmation);
    }

    /** An edit form's values, with the version that they were read at. */
    static Map<String, Object> versioned(InstrumentView instrument, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("version", instrument.version());
        return all;
    }

    @GET
    @Path("instruments/new")
    public TemplateInstance blank() {
        tenant.caller().requireWriter(OrganisationKind.LAB);
        return Templates.add(forms.blank(TOPIC), ProbeChoices.ALL);
    }

    @POST
    @Path("instruments/new")
    public Response add(@RestForm @Nullable FileUpload file) throws IOException {
        byte[] scan = CalibrationFields.bytesOf(file);
        return forms.submit(
                TOPIC,
                fields -> backTo(commissioning.add(fields, scan), "done_instrument_added"),
                form -> Templates.add(form, ProbeChoices.ALL));
    }

    @GET
    @Path("instruments/{id}/edit")
    public TemplateInstance edit(@RestPath UUID id) {
        InstrumentView instrument = instruments.findForChange(id);
        Map<String, Object> values = Map.of("name", instrument.name(), "serialNumber", instrument.serialNumber());
        return Templates.change(instrument, forms.filled(TOPIC, versioned(instrument, values)));
    }

    @POST
    @Path("instruments/{id}/edit")
    public Response change(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    instruments.change(id, fields);
                    return backTo(id, "done_saved");
                },
                form -> Templates.change(instruments.find(id), form));
    }

    @GET
    @Path("instruments/{id}/retire")
    public TemplateInstance checkBeforeRetiring(@RestPath UUID id) {
        return Templates.confirm(
                instruments.findForChange(id),
                Message.of("instrument_retire"),
                Message.of("instrument_retire_effect"),
                forms.blank(TOPIC));
    }

    @POST
    @Path("instruments/{id}/retire")
    public Response retire(@RestPath UUID id) {
        instruments.setRetired(id, true);
        return forms.redirect(backTo(id, "done_instrument_retired"));
    }

    @POST
    @Path("instruments/{id}/restore")
    public Response restore(@RestPath UUID id) {
        instruments.setRetired(id, false);
        return forms.redirect(backTo(id, "done_instrument_restored"));
    }
}
