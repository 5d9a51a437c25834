package vn.truongan.instrument;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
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
import vn.truongan.regulation.Quantity;
import vn.truongan.time.PortalClock;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Instruments")
public class InstrumentApi {

    public record NewInstrument(String name, String serialNumber) {}

    public record NewProbe(
            String name,
            List<Quantity> quantities,
            double frequencyMHz,
            double frequencyToMHz,
            @Nullable Double floor,
            @Nullable String floorUnit,
            @Nullable Double top,
            @Nullable String topUnit,
            @Nullable Double uncertaintyDb) {}

    public record NewCalibration(String number, String issuer, LocalDate from, LocalDate until) {}

    @Schema(name = "Instrument")
    public record InstrumentJson(
            UUID id,
            String name,
            String serialNumber,
            InstrumentStatus status,
            List<ProbeJson> probes,
            List<CalibrationJson> calibrations) {}

    @Schema(name = "Probe")
    public record ProbeJson(
            UUID id,
            String name,
            List<Quantity> quantities,
            double frequencyMHz,
            double frequencyToMHz,
            @Nullable Double floor,
            @Nullable String floorUnit,
            @Nullable Double top,
            @Nullable String topUnit,
            @Nullable Double uncertaintyDb) {

        static ProbeJson of(Probe probe) {
            Amount floor = probe.floor();
            Amount top = probe.top();
            return new ProbeJson(
                    probe.id(),
                    probe.name(),
                    probe.quantities(),
                    probe.band().fromMHz(),
                    probe.band().toMHz(),
                    floor == null ? null : floor.value(),
                    floor == null ? null : floor.unit().symbol(),
                    top == null ? null : top.value(),
                    top == null ? null : top.unit().symbol(),
                    probe.uncertaintyDb());
        }
    }

    @Schema(name = "Calibration")
    public record CalibrationJson(UUID id, String number, String issuer, LocalDate from, LocalDate until) {

        static CalibrationJson of(Calibration calibration) {
            return new CalibrationJson(
                    calibration.id(),
                    calibration.number(),
                    calibration.issuer(),
                    calibration.from(),
                    calibration.until());
        }
    }

    private final Instruments instruments;
    private final Probes probes;
    private final Calibrations calibrations;
    private final PortalClock clock;

    InstrumentApi(Instruments instruments, Probes probes, Calibrations calibrations, PortalClock clock) {
        this.instruments = instruments;
        this.probes = probes;
        this.calibrations = calibrations;
        this.clock = clock;
    }

    @GET
    @Path("instruments")
    @Operation(summary = "The lab's instruments in use, oldest first")
    public ListRequest.Items<InstrumentJson> list() {
        return ListRequest.Items.all(instruments.all().stream().map(this::json).toList());
    }

    @GET
    @Path("instruments/{id}")
    @Operation(summary = "An instrument, in use or retired")
    public InstrumentJson show(@RestPath UUID id) {
        return json(instruments.find(id));
    }

    @POST
    @Path("instruments")
    @ResponseStatus(201)
    @APIResponseSchema(value = InstrumentJson.class, responseCode = "201")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewInstrument.class)))
    @Operation(summary = "Add an instrument. It needs a probe and a certificate before its surveys can be issued")
    public InstrumentJson add(byte[] body) {
        return json(instruments.find(instruments.add(JsonFields.of(body, NewInstrument.class))));
    }

    @POST
    @Path("instruments/{id}/probes")
    @ResponseStatus(201)
    @APIResponseSchema(value = ProbeJson.class, responseCode = "201")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewProbe.class)))
    @Operation(summary = "Add a probe to an instrument")
    public ProbeJson addProbe(@RestPath UUID id, byte[] body) {
        return ProbeJson.of(probes.add(id, JsonFields.of(body, NewProbe.class)));
    }

    @POST
    @Path("instruments/{id}/calibrations")
    @ResponseStatus(201)
    @APIResponseSchema(value = CalibrationJson.class, responseCode = "201")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewCalibration.class)))
    @Operation(summary = "Add a calibration certificate to an instrument")
    public CalibrationJson addCalibration(@RestPath UUID id, byte[] body) {
        return CalibrationJson.of(calibrations.add(id, JsonFields.of(body, NewCalibration.class)));
    }

    private InstrumentJson json(InstrumentView instrument) {
        return new InstrumentJson(
                instrument.id(),
                instrument.name(),
                instrument.serialNumber(),
                instrument.statusOn(clock.today()),
                instrument.probes().stream().map(ProbeJson::of).toList(),
                instrument.calibrations().stream().map(CalibrationJson::of).toList());
    }
}
