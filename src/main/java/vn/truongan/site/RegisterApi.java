package vn.truongan.site;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.JsonFields;
import vn.truongan.regulation.Zone;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Sites")
public class RegisterApi {

    public record NewTransmitter(
            String name,
            @Nullable TransmitterKind kind,
            double frequencyMHz,
            @Nullable Double frequencyToMHz,
            double powerW,
            @Nullable LocalDate inServiceOn) {}

    @Schema(name = "Transmitter")
    public record TransmitterJson(
            UUID id,
            String name,
            TransmitterKind kind,
            double frequencyMHz,
            double frequencyToMHz,
            double powerW,
            @Nullable LocalDate inServiceOn,
            @Nullable LocalDate retiredOn,
            int version) {

        static TransmitterJson of(TransmitterView view) {
            return new TransmitterJson(
                    view.id(),
                    view.name(),
                    view.kind(),
                    view.band().fromMHz(),
                    view.band().toMHz(),
                    view.powerWatts(),
                    view.inServiceOn(),
                    view.retiredOn(),
                    view.version());
        }
    }

    @Schema(name = "Point")
    public record PointJson(
            UUID id,
            String name,
            @Nullable Integer minutesPerDay,
            @Nullable Integer workers,
            @Nullable Zone zone,
            @Nullable String job,
            Set<UUID> transmitterIds,
            @Nullable LocalDate retiredOn,
            int version) {

        static PointJson of(PointView view) {
            return new PointJson(
                    view.id(),
                    view.name(),
                    view.minutesPerDay(),
                    view.workers(),
                    view.zone(),
                    view.job(),
                    PointDetails.idsOf(view.transmitters()),
                    view.retiredOn(),
                    view.version());
        }
    }

    private final Registers registers;
    private final Transmitters transmitters;
    private final Points points;

    RegisterApi(Registers registers, Transmitters transmitters, Points points) {
        this.registers = registers;
        this.transmitters = transmitters;
        this.points = points;
    }

    @POST
    @Path("sites/{siteId}/transmitters")
    @ResponseStatus(201)
    @APIResponseSchema(value = TransmitterJson.class, responseCode = "201")
    @Operation(summary = "Add a transmitter to a site")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewTransmitter.class)))
    public TransmitterJson addTransmitter(@RestPath UUID siteId, byte[] body) {
        UUID id = transmitters.add(siteId, JsonFields.of(body, NewTransmitter.class));
        return TransmitterJson.of(registers.find(siteId).transmitter(id));
    }

    @GET
    @Path("sites/{siteId}/transmitters")
    @Operation(summary = "A site's transmitters")
    public ListRequest.Items<TransmitterJson> transmitters(@RestPath UUID siteId) {
        return ListRequest.Items.all(registers.find(siteId).transmitters().stream()
                .map(TransmitterJson::of)
                .toList());
    }

    @POST
    @Path("sites/{siteId}/points")
    @ResponseStatus(201)
    @APIResponseSchema(value = PointJson.class, responseCode = "201")
    @Operation(summary = "Add a measuring point to a site")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = PointDetails.class)))
    public PointJson addPoint(@RestPath UUID siteId, byte[] body) {
        UUID id = points.add(siteId, JsonFields.of(body, PointDetails.class));
        return PointJson.of(registers.find(siteId).point(id));
    }

    @GET
    @Path("sites/{siteId}/points")
    @Operation(summary = "A site's measuring points")
    public ListRequest.Items<PointJson> points(@RestPath UUID siteId) {
        return ListRequest.Items.all(
                registers.find(siteId).points().stream().map(PointJson::of).toList());
    }
}
