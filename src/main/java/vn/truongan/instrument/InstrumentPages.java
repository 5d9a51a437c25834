package vn.truongan.instrument;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class InstrumentPages {

    private static final String TOPIC = "instrument";

    @CheckedTemplate(basePath = "instrument")
    static class Templates {
        static native TemplateInstance list(List<InstrumentView> instruments, LocalDate today, boolean canAdd);

        static native TemplateInstance add(Form form);
    }

    private final Instruments instruments;
    private final Tenant tenant;
    private final Forms forms;
    private final PortalClock clock;

    InstrumentPages(Instruments instruments, Tenant tenant, Forms forms, PortalClock clock) {
        this.instruments = instruments;
        this.tenant = tenant;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("instruments")
    public TemplateInstance list() {
        return Templates.list(instruments.all(), clock.today(), tenant.caller().writesAs(OrganisationKind.LAB));
    }

    @GET
    @Path("instruments/new")
    public TemplateInstance blank() {
        tenant.caller().requireWriter(OrganisationKind.LAB);
        return Templates.add(forms.blank(TOPIC));
    }

    @POST
    @Path("instruments/new")
    public Response add() {
        return forms.submit(
                TOPIC,
                fields -> {
                    instruments.add(fields);
                    return new Forms.Done("/instruments", "done_instrument_added");
                },
                Templates::add);
    }
}
