package vn.truongan.overview;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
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
import vn.truongan.site.SiteDetails;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.DueReason;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.SiteSummaries;
import vn.truongan.status.SiteSummary;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Sites")
public class SiteApi {

    /** A lab gets the site of an open order without its status. */
    @Schema(name = "Site")
    public record SiteJson(
            UUID id,
            @Nullable String code,
            String name,
            String province,
            String address,
            String employer,
            @Nullable Exposure verdict,

            @Schema(description = "Whether the verdict rests on the employer's own word") @Nullable
            Boolean declared,

            @Nullable Schedule schedule,
            @Nullable LocalDate nextDueOn,
            @Nullable DueReason dueReason) {

        static SiteJson of(SiteSummary site) {
            return new SiteJson(
                    site.id(),
                    site.code(),
                    site.name(),
                    site.province().code(),
                    site.address(),
                    site.employerName(),
                    site.exposure(),
                    site.declared(),
                    site.schedule(),
                    site.nextDueOn(),
                    site.dueReason());
        }

        static SiteJson withoutStatus(SiteView site) {
            return new SiteJson(
                    site.siteId(),
                    site.code(),
                    site.name(),
                    site.province().code(),
                    site.address(),
                    site.employerName(),
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }

    private final Sites sites;
    private final SiteSummaries summaries;
    private final Tenant tenant;
    private final ListRequest list;

    SiteApi(Sites sites, SiteSummaries summaries, Tenant tenant, ListRequest list) {
        this.sites = sites;
        this.summaries = summaries;
        this.tenant = tenant;
        this.list = list;
    }

    @POST
    @Path("sites")
    @ResponseStatus(201)
    @APIResponseSchema(value = SiteJson.class, responseCode = "201")
    @Operation(summary = "Register a site")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SiteDetails.class)))
    public SiteJson register(byte[] body) {
        return show(sites.register(JsonFields.of(body, SiteDetails.class)));
    }

    @GET
    @Path("sites")
    @Operation(
            summary = "Sites, most urgent first",
            description = "Parameters: q, exposure, schedule, province, need, on (a past day), page")
    public ListRequest.Items<SiteJson> list() {
        return list.items(
                tenant.caller().is(OrganisationKind.LAB)
                        ? sites.search(list.search(), list.paging()).map(SiteJson::withoutStatus)
                        : summaries
                                .search(SiteFilter.of(list), list.day("on"), list.paging())
                                .map(SiteJson::of));
    }

    @GET
    @Path("sites/{id}")
    @Operation(summary = "One site")
    public SiteJson show(@RestPath UUID id) {
        return tenant.caller().is(OrganisationKind.LAB)
                ? SiteJson.withoutStatus(sites.find(id))
                : SiteJson.of(summaries.find(id));
    }
}
