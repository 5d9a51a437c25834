package vn.truongan.site;

import static java.util.Objects.requireNonNullElse;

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
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.explanation.Wording;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class TransmitterPages {

    private static final String TOPIC = "transmitter";

    @CheckedTemplate(basePath = "site")
    static class Templates {
        static native TemplateInstance transmitter(
                Message title, SiteView site, Form form, List<Choice> kinds, List<TransmitterKind> typical);
    }

    private final Sites sites;
    private final Registers registers;
    private final Transmitters transmitters;
    private final Forms forms;

    TransmitterPages(Sites sites, Registers registers, Transmitters transmitters, Forms forms) {
        this.sites = sites;
        this.registers = registers;
        this.transmitters = transmitters;
        this.forms = forms;
    }

    @GET
    @Path("sites/{siteId}/transmitters/new")
    public TemplateInstance blank(@RestPath UUID siteId) {
        return addPage(siteId, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/{siteId}/transmitters/new")
    public Response add(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    UUID id = transmitters.add(siteId, fields);
                    return new Forms.Done(
                            "/sites/" + siteId + "/transmitters/" + id + "/proposals",
                            fields.has("frequency") ? "done_transmitter_added" : "done_transmitter_added_typical");
                },
                form -> addPage(siteId, form));
    }

    @GET
    @Path("sites/{siteId}/transmitters/{id}/edit")
    public TemplateInstance edit(@RestPath UUID siteId, @RestPath UUID id) {
        TransmitterView transmitter = registers.find(siteId).transmitter(id);
        return changePage(
                siteId,
                forms.filled(
                        TOPIC,
                        Map.of(
                                "name",
                                transmitter.name(),
                                "kind",
                                transmitter.kind(),
                                "frequency",
                                transmitter.frequency(),
                                "powerW",
                                transmitter.powerWatts(),
                                "inServiceOn",
                                requireNonNullElse(transmitter.inServiceOn(), ""),
                                "version",
                                transmitter.version())));
    }

    @POST
    @Path("sites/{siteId}/transmitters/{id}/edit")
    public Response change(@RestPath UUID siteId, @RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    transmitters.change(siteId, id, fields);
                    return new Forms.Done(
                            "/sites/" + siteId,
                            fields.has("frequency") ? "done_saved" : "done_transmitter_saved_typical");
                },
                form -> changePage(siteId, form));
    }

    private TemplateInstance addPage(UUID siteId, Form form) {
        return page(Message.of("transmitter_add"), siteId, form);
    }

    private TemplateInstance changePage(UUID siteId, Form form) {
        return page(Message.of("transmitter_change"), siteId, form);
    }

    private TemplateInstance page(Message title, UUID siteId, Form form) {
        return Templates.transmitter(title, sites.findForChange(siteId), form, kinds(), TransmitterKind.ALL);
    }

    private static List<Choice> kinds() {
        return TransmitterKind.ALL.stream()
                .map(kind -> Choice.of(
                        kind.name(),
                        kind.soleFrequency()
                                .<Object>map(band -> Message.of("transmitter_choice", kind, Wording.band(band)))
                                .orElse(kind)))
                .toList();
    }
}
