package vn.truongan.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Zone;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Sites")
public class RegisterEditApi {

    private static final String PATCH_RULES =
            "A field left out stays as it is, and null clears it. With a version, an edit that began from another is refused.";

    public record SitePatch(
            @Nullable String name,
            @Nullable String province,
            @Nullable String address,
            @Nullable String code,
            @Nullable Integer monthsBetweenSurveys,
            @Nullable Integer version) {

        static SitePatch of(SiteView site) {
            return new SitePatch(
                    site.name(),
                    site.province().code(),
                    site.address(),
                    site.code(),
                    site.monthsBetween(),
                    site.version());
        }
    }

    public record TransmitterPatch(
            @Nullable String name,
            @Nullable TransmitterKind kind,
            @Nullable Double frequencyMHz,
            @Nullable Double frequencyToMHz,
            @Nullable Double powerW,
            @Nullable LocalDate inServiceOn,
            @Nullable Integer version) {

        /** A single frequency has no upper end, so that a new one does not make a band of it. */
        static TransmitterPatch of(TransmitterView view) {
            Band band = view.band();
            return new TransmitterPatch(
                    view.name(),
                    view.kind(),
                    band.fromMHz(),
                    band.singleFrequency() ? null : band.toMHz(),
                    view.powerWatts(),
                    view.inServiceOn(),
                    view.version());
        }
    }

    public record PointPatch(
            @Nullable String name,
            @Nullable Integer minutesPerDay,
            @Nullable Integer workers,
            @Nullable Zone zone,
            @Nullable String job,
            @Nullable Set<UUID> transmitterIds,
            @Nullable Integer version) {

        static PointPatch of(PointView view) {
            return new PointPatch(
                    view.name(),
                    view.minutesPerDay(),
                    view.workers(),
                    view.zone(),
                    view.job(),
                    view.reach().transmitterIds(),
                    view.version());
        }
    }

    private final Sites sites;
    private final Registers registers;
    private final Transmitters transmitters;
    private final Points points;
    private final ObjectMapper json;

    RegisterEditApi(Sites sites, Registers registers, Transmitters transmitters, Points points, ObjectMapper json) {
        this.sites = sites;
        this.registers = registers;
        this.transmitters = transmitters;
        this.points = points;
        this.json = json;
    }

    @PATCH
    @Path("sites/{id}")
    @Operation(summary = "Edit a site", description = PATCH_RULES)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SitePatch.class)))
    public SitePatch editSite(@RestPath UUID id, byte[] body) {
        sites.change(id, patched(SitePatch.of(sites.find(id)), body));
        return SitePatch.of(sites.find(id));
    }

    @PATCH
    @Path("sites/{siteId}/transmitters/{id}")
    @Operation(summary = "Edit a transmitter", description = PATCH_RULES)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = TransmitterPatch.class)))
    public RegisterApi.TransmitterJson editTransmitter(@RestPath UUID siteId, @RestPath UUID id, byte[] body) {
        transmitters.change(
                siteId, id, patched(TransmitterPatch.of(registers.find(siteId).transmitter(id)), body));
        return RegisterApi.TransmitterJson.of(registers.find(siteId).transmitter(id));
    }

    @PATCH
    @Path("sites/{siteId}/points/{id}")
    @Operation(summary = "Edit a measuring point", description = PATCH_RULES)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = PointPatch.class)))
    public RegisterApi.PointJson editPoint(@RestPath UUID siteId, @RestPath UUID id, byte[] body) {
        points.change(siteId, id, patched(PointPatch.of(registers.find(siteId).point(id)), body));
        return RegisterApi.PointJson.of(registers.find(siteId).point(id));
    }

    private Fields patched(Record current, byte[] body) {
        ObjectNode merged = json.valueToTree(current);
        JsonFields.object(body).properties().forEach(sent -> merged.set(sent.getKey(), sent.getValue()));
        return JsonFields.of(merged.toString().getBytes(StandardCharsets.UTF_8), current.getClass());
    }
}
