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
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class PointPages {

    private static final String TOPIC = "point";

    @CheckedTemplate(basePath = "site")
    static class Templates {
        static native TemplateInstance point(
                Message title, SiteView site, Form form, List<Choice> transmitters, List<Choice> zones);
    }

    private final Sites sites;
    private final Registers registers;
    private final Points points;
    private final Forms forms;

    PointPages(Sites sites, Registers registers, Points points, Forms forms) {
        this.sites = sites;
        this.registers = registers;
        this.points = points;
        this.forms = forms;
    }

    @GET
    @Path("sites/{siteId}/points/new")
    public TemplateInstance blank(@RestPath UUID siteId) {
        List<TransmitterView> transmitters = registers.find(siteId).transmittersOfferedTo(null);
        Set<UUID> obvious = transmitters.size() == 1 ? PointDetails.idsOf(transmitters) : Set.of();
        return page(siteId, null, forms.filled(TOPIC, Map.of("transmitterIds", obvious)));
    }

    @POST
    @Path("sites/{siteId}/points/new")
    public Response add(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    points.add(siteId, fields);
                    return new Forms.Done("/sites/" + siteId, "done_point_added");
                },
                form -> page(siteId, null, form));
    }

    @GET
    @Path("sites/{siteId}/points/{id}/edit")
    public TemplateInstance edit(@RestPath UUID siteId, @RestPath UUID id) {
        PointView point = registers.find(siteId).point(id);
        return page(
                siteId,
                id,
                forms.filled(
                        TOPIC,
                        Map.of(
                                "name", point.name(),
                                "minutesPerDay", requireNonNullElse(point.minutesPerDay(), ""),
                                "workers", requireNonNullElse(point.workers(), ""),
                                "zone", requireNonNullElse(point.zone(), ""),
                                "job", requireNonNullElse(point.job(), ""),
                                "transmitterIds", PointDetails.idsOf(point.transmitters()),
                                "version", point.version())));
    }

    @POST
    @Path("sites/{siteId}/points/{id}/edit")
    public Response change(@RestPath UUID siteId, @RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    points.change(siteId, id, fields);
                    return new Forms.Done("/sites/" + siteId, "done_saved");
                },
                form -> page(siteId, id, form));
    }

    private TemplateInstance page(UUID siteId, @Nullable UUID id, Form form) {
        Message title = id == null ? Message.of("point_add") : Message.of("point_change");
        SiteView site = sites.findForChange(siteId);
        List<Choice> transmitters = registers.find(siteId).transmittersOfferedTo(id).stream()
                .map(transmitter -> Choice.of(
                        transmitter.id(),
                        Message.of("transmitter_choice", transmitter.name(), transmitter.frequency())))
                .toList();
        return Templates.point(title, site, form, transmitters, Choice.of(PointDetails.ZONES));
    }
}
