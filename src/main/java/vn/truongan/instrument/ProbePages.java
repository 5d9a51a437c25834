package vn.truongan.instrument;

import static vn.truongan.instrument.InstrumentFormPages.TOPIC;
import static vn.truongan.instrument.InstrumentFormPages.backTo;
import static vn.truongan.instrument.InstrumentFormPages.versioned;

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
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ProbePages {

    @CheckedTemplate(basePath = "instrument")
    static class Templates {
        static native TemplateInstance probe(Message title, InstrumentView instrument, Form form, ProbeChoices choices);
    }

    private final Instruments instruments;
    private final Probes probes;
    private final Forms forms;

    ProbePages(Instruments instruments, Probes probes, Forms forms) {
        this.instruments = instruments;
        this.probes = probes;
        this.forms = forms;
    }

    @GET
    @Path("instruments/{instrumentId}/probes/new")
    public TemplateInstance blank(@RestPath UUID instrumentId) {
        return page("instrument_probe_add", instrumentId, forms.blank(TOPIC));
    }

    @POST
    @Path("instruments/{instrumentId}/probes/new")
    public Response add(@RestPath UUID instrumentId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    probes.add(instrumentId, fields);
                    return backTo(instrumentId, "done_instrument_probe_added");
                },
                form -> page("instrument_probe_add", instrumentId, form));
    }

    @GET
    @Path("instruments/{instrumentId}/probes/{id}/edit")
    public TemplateInstance edit(@RestPath UUID instrumentId, @RestPath UUID id) {
        InstrumentView instrument = instruments.find(instrumentId);
        Probe probe = instrument.probe(id).orElseThrow(Refusal::notFound);
        return page(
                "instrument_probe_change",
                instrumentId,
                forms.filled(TOPIC, versioned(instrument, ProbeFields.of(probe))));
    }

    @POST
    @Path("instruments/{instrumentId}/probes/{id}/edit")
    public Response change(@RestPath UUID instrumentId, @RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    probes.change(instrumentId, id, fields);
                    return backTo(instrumentId, "done_saved");
                },
                form -> page("instrument_probe_change", instrumentId, form));
    }

    @GET
    @Path("instruments/{instrumentId}/probes/{id}/remove")
    public TemplateInstance checkBeforeRemoving(@RestPath UUID instrumentId, @RestPath UUID id) {
        InstrumentView instrument = instruments.findForChange(instrumentId);
        Probe probe = instrument.probe(id).orElseThrow(Refusal::notFound);
        return InstrumentFormPages.Templates.confirm(
                instrument,
                Message.of("instrument_probe_remove"),
                Message.of("instrument_probe_remove_effect", probe.name()),
                forms.blank(TOPIC));
    }

    @POST
    @Path("instruments/{instrumentId}/probes/{id}/remove")
    public Response remove(@RestPath UUID instrumentId, @RestPath UUID id) {
        probes.remove(instrumentId, id);
        return forms.redirect(backTo(instrumentId, "done_instrument_probe_removed"));
    }

    private TemplateInstance page(String titleKey, UUID instrumentId, Form form) {
        return Templates.probe(Message.of(titleKey), instruments.findForChange(instrumentId), form, ProbeChoices.ALL);
    }
}
