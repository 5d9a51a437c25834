package vn.truongan.declaration;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.Sites;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Declarations")
public class DeclarationApi {
    public record NewRestriction(int minutesPerDay, String reason) {}

    private final Declarations declarations;
    private final Retirements retirements;
    private final Restrictions restrictions;
    private final Rejections rejections;
    private final Sites sites;

    DeclarationApi(
            Declarations declarations,
            Retirements retirements,
            Restrictions restrictions,
            Rejections rejections,
            Sites sites) {
        this.declarations = declarations;
        this.retirements = retirements;
        this.restrictions = restrictions;
        this.rejections = rejections;
        this.sites = sites;
    }

    @GET
    @Path("sites/{siteId}/declarations")
    @Operation(summary = "A site's retirements and work restrictions, latest first")
    public ListRequest.Items<DeclarationView> atSite(@RestPath UUID siteId) {
        return ListRequest.Items.all(declarations.at(sites.findInCare(siteId)));
    }

    @POST
    @Path("sites/{siteId}/retire")
    @Operation(summary = "Retire a site")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public DeclarationView retireSite(@RestPath UUID siteId, byte[] body) {
        return retire(siteId, RegisterPart.SITE, siteId, body);
    }

    @POST
    @Path("sites/{siteId}/transmitters/{id}/retire")
    @Operation(summary = "Retire a transmitter")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public DeclarationView retireTransmitter(@RestPath UUID siteId, @RestPath UUID id, byte[] body) {
        return retire(siteId, RegisterPart.TRANSMITTER, id, body);
    }

    @POST
    @Path("sites/{siteId}/points/{id}/retire")
    @Operation(summary = "Retire a point")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public DeclarationView retirePoint(@RestPath UUID siteId, @RestPath UUID id, byte[] body) {
        return retire(siteId, RegisterPart.POINT, id, body);
    }

    @POST
    @Path("sites/{siteId}/points/{id}/restrict")
    @Operation(summary = "Cut the minutes at a point that fails on daily time alone")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewRestriction.class)))
    public DeclarationView restrict(@RestPath UUID siteId, @RestPath UUID id, byte[] body) {
        return declarations.find(restrictions.restrict(siteId, id, JsonFields.of(body, NewRestriction.class)));
    }

    @POST
    @Path("declarations/{id}/restore")
    @Operation(summary = "Put what was retired back in use")
    public DeclarationView restore(@RestPath UUID id) {
        return retirements.restore(id);
    }

    @POST
    @Path("declarations/{id}/reject")
    @Operation(summary = "As an authority, reject a declaration")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public DeclarationView reject(@RestPath UUID id, byte[] body) {
        return rejections.reject(id, JsonFields.of(body, Reason.class));
    }

    private DeclarationView retire(UUID siteId, RegisterPart part, UUID id, byte[] body) {
        return declarations.find(retirements.retire(siteId, part, id, JsonFields.of(body, Reason.class)));
    }
}
