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
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Choice;
import vn.truongan.web.Downloads;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class CalibrationPages {

    @CheckedTemplate(basePath = "instrument")
    static class Templates {
        static native TemplateInstance calibration(
                Message title, InstrumentView instrument, Form form, List<Choice> dropScan);
    }

    private static final List<Choice> DROP_SCAN = List.of(new Choice("yes", Message.of("instrument_scan_drop")));

    private final Instruments instruments;
    private final Calibrations calibrations;
    private final Forms forms;

    CalibrationPages(Instruments instruments, Calibrations calibrations, Forms forms) {
        this.instruments = instruments;
        this.calibrations = calibrations;
        this.forms = forms;
    }

    @GET
    @Path("instruments/{instrumentId}/calibrations/new")
    public TemplateInstance blank(@RestPath UUID instrumentId) {
        InstrumentView instrument = instruments.findForChange(instrumentId);
        String lastIssuer = instrument.calibrations().stream()
                .map(Calibration::issuer)
                .findFirst()
                .orElse("");
        return addPage(instrument, forms.filled(TOPIC, Map.of("issuer", lastIssuer)));
    }

    @POST
    @Path("instruments/{instrumentId}/calibrations/new")
    public Response add(@RestPath UUID instrumentId, @RestForm @Nullable FileUpload file) throws IOException {
        byte[] scan = CalibrationFields.bytesOf(file);
        return forms.submit(
                TOPIC,
                fields -> {
                    calibrations.add(instrumentId, fields, scan);
                    return backTo(instrumentId, "done_instrument_calibration_added");
                },
                form -> addPage(instruments.find(instrumentId), form));
    }

    @GET
    @Path("instruments/{instrumentId}/calibrations/{id}/edit")
    public TemplateInstance edit(@RestPath UUID instrumentId, @RestPath UUID id) {
        InstrumentView instrument = instruments.findForChange(instrumentId);
        Map<String, Object> values = versioned(instrument, CalibrationFields.of(find(instrument, id)));
        return changePage(instrument, id, forms.filled(TOPIC, values));
    }

    @POST
    @Path("instruments/{instrumentId}/calibrations/{id}/edit")
    public Response change(@RestPath UUID instrumentId, @RestPath UUID id, @RestForm @Nullable FileUpload file)
            throws IOException {
        byte[] scan = CalibrationFields.bytesOf(file);
        return forms.submit(
                TOPIC,
                fields -> {
                    calibrations.change(instrumentId, id, fields, scan);
                    return backTo(instrumentId, "done_saved");
                },
                form -> changePage(instruments.find(instrumentId), id, form));
    }

    @GET
    @Path("instruments/{instrumentId}/calibrations/{id}/scan")
    public Response download(@RestPath UUID instrumentId, @RestPath UUID id) {
        Calibration calibration = find(instruments.find(instrumentId), id);
        ScanFormat format = Optional.ofNullable(calibration.scan())
                .orElseThrow(Refusal::notFound)
                .format();
        return Downloads.of(
                calibrations.fileOf(calibration),
                format.mediaType(),
                "calibration-" + calibration.from() + "." + format.extension());
    }

    @GET
    @Path("instruments/{instrumentId}/calibrations/{id}/remove")
    public TemplateInstance checkBeforeRemoving(@RestPath UUID instrumentId, @RestPath UUID id) {
        InstrumentView instrument = instruments.findForChange(instrumentId);
        return InstrumentFormPages.Templates.confirm(
                instrument,
                Message.of("instrument_calibration_remove"),
                Message.of(
                        "instrument_calibration_remove_effect",
                        find(instrument, id).number()),
                forms.blank(TOPIC));
    }

    @POST
    @Path("instruments/{instrumentId}/calibrations/{id}/remove")
    public Response remove(@RestPath UUID instrumentId, @RestPath UUID id) {
        calibrations.remove(instrumentId, id);
        return forms.redirect(backTo(instrumentId, "done_instrument_calibration_removed"));
    }

    private static Calibration find(InstrumentView instrument, UUID id) {
        return instrument.calibration(id).orElseThrow(Refusal::notFound);
    }

    private static TemplateInstance addPage(InstrumentView instrument, Form form) {
        return Templates.calibration(Message.of("instrument_calibration_add"), instrument, form, List.of());
    }

    private static TemplateInstance changePage(InstrumentView instrument, UUID id, Form form) {
        boolean scanned = find(instrument, id).scan() != null;
        return Templates.calibration(
                Message.of("instrument_calibration_change"), instrument, form, scanned ? DROP_SCAN : List.of());
    }
}
