package vn.truongan.export;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Export")
public class ExportApi {
    private final Exports exports;

    ExportApi(Exports exports) {
        this.exports = exports;
    }

    @POST
    @Path("export")
    @Operation(summary = "As an admin, all the organisation's records and files in one ZIP")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Exports.ZIP))
    public Response download() {
        return exports.begin();
    }
}
