package vn.truongan.organisation;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Organisations")
public class OrganisationApi {

    public record Me(Summary organisation, Role role) {}

    @Schema(name = "Organisation")
    public record Summary(UUID id, OrganisationKind kind, String name) {}

    private final Tenant tenant;
    private final Labs labs;

    OrganisationApi(Tenant tenant, Labs labs) {
        this.tenant = tenant;
        this.labs = labs;
    }

    @GET
    @Path("me")
    @Operation(summary = "The organisation that the token acts for")
    public Me me() {
        Caller caller = tenant.caller();
        return new Me(new Summary(caller.organisationId(), caller.kind(), caller.organisationName()), caller.role());
    }

    @GET
    @Path("labs")
    @Operation(summary = "The labs that a measurement can be ordered from")
    public ListRequest.Items<ListedLab> labs() {
        return ListRequest.Items.all(labs.search("", null, Paging.ALL).items());
    }
}
