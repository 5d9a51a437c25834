package vn.truongan.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Portal;

/** A transmitter's page: what the register says of it, and how far its field may reach. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class TransmitterEstimatePages {

    @CheckedTemplate(basePath = "calculator")
    static class Templates {
        static native TemplateInstance transmitter(
                SiteView site,
                TransmitterView transmitter,
                List<PointView> points,
                Estimator.View view,
                boolean forLab,
                boolean canWrite);
    }

    private final Registers registers;
    private final Estimator estimator;
    private final Tenant tenant;

    TransmitterEstimatePages(Registers registers, Estimator estimator, Tenant tenant) {
        this.registers = registers;
        this.estimator = estimator;
        this.tenant = tenant;
    }

    @GET
    @Path("sites/{siteId}/transmitters/{id}")
    public Response show(@RestPath UUID siteId, @RestPath UUID id) {
        Register register = registers.find(siteId);
        TransmitterView transmitter = register.transmitter(id);
        List<PointView> reached = register.points().stream()
                .filter(point -> point.transmitters().contains(transmitter))
                .toList();
        Caller caller = tenant.caller();
        return estimator.answer(
                fields -> Estimation.read(transmitter.band(), transmitter.powerWatts(), fields),
                view -> Templates.transmitter(
                        register.site(),
                        transmitter,
                        reached,
                        view,
                        caller.is(OrganisationKind.LAB),
                        caller.writesAs(OrganisationKind.EMPLOYER)));
    }
}
