package vn.truongan.instrument;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Instruments")
public class InstrumentApi {

    private final Instruments instruments;

    InstrumentApi(Instruments instruments) {
        this.instruments = instruments;
    }

    @GET
    @Path("instruments")
    @Operation(summary = "The lab's instruments, oldest first")
    public ListRequest.Items<InstrumentView> list() {
        return ListRequest.Items.all(instruments.all());
    }
}
