package vn.truongan.instrument;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class InstrumentPages {

    @CheckedTemplate(basePath = "instrument")
    static class Templates {
        static native TemplateInstance list(
                Slice<InstrumentView> instruments, List<Choice> statuses, LocalDate today, boolean canWrite);

        static native TemplateInstance show(InstrumentView instrument, LocalDate today, boolean canWrite);
    }

    private final Instruments instruments;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;
    private final PortalClock clock;

    InstrumentPages(Instruments instruments, Tenant tenant, ListRequest list, CsvExports exports, PortalClock clock) {
        this.instruments = instruments;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("instruments")
    public TemplateInstance list() {
        return Templates.list(
                search(list.paging()), Choice.of(List.of(InstrumentStatus.values())), clock.today(), canWrite());
    }

    @GET
    @Path("instruments.csv")
    public Response export() {
        LocalDate today = clock.today();
        return exports.of(
                "instruments.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("instrument_field_name", InstrumentView::name),
                        column("instrument_field_serialNumber", InstrumentView::serialNumber),
                        column(
                                "instrument_probes",
                                instrument -> instrument.probes().stream()
                                        .map(probe ->
                                                Message.of("instrument_probe_line", probe.name(), probe.frequencies()))
                                        .toList()),
                        column(
                                "instrument_field_number",
                                instrument -> instrument
                                        .calibrationOn(today)
                                        .map(Calibration::number)
                                        .orElse("")),
                        column("instrument_calibrated_until", InstrumentView::lastCalibratedDay),
                        column("term_state", instrument -> instrument.statusOn(today))));
    }

    @GET
    @Path("instruments/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return Templates.show(instruments.find(id), clock.today(), canWrite());
    }

    private Slice<InstrumentView> search(Paging paging) {
        return instruments.search(list.search(), list.filter("status", InstrumentStatus.class), paging);
    }

    private boolean canWrite() {
        return tenant.caller().writesAs(OrganisationKind.LAB);
    }
}
