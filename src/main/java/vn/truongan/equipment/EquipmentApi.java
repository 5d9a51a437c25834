package vn.truongan.equipment;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.report.paper.Paper;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Protective equipment")
public class EquipmentApi {
    public record NewEquipment(
            @Schema(description = "Each is a name, or a name and a job with a semicolon between")
            List<String> workers,

            EquipmentKind kind,
            @Nullable String model,
            @Nullable Integer quantity,
            LocalDate issuedOn,
            LocalDate replaceBy) {}

    public record EquipmentReplacement(List<UUID> equipmentIds, LocalDate issuedOn, LocalDate replaceBy) {}

    public record EquipmentCorrection(
            String worker,
            @Nullable String job,
            EquipmentKind kind,
            @Nullable String model,
            @Nullable Integer quantity,
            LocalDate issuedOn,
            LocalDate replaceBy,
            int version) {}

    public record EquipmentReturn(LocalDate returnedOn, String reason) {}

    private final Equipment equipment;
    private final Handouts handouts;
    private final EquipmentChanges changes;
    private final SignatureSheets sheets;
    private final Sites sites;
    private final ListRequest list;

    EquipmentApi(
            Equipment equipment,
            Handouts handouts,
            EquipmentChanges changes,
            SignatureSheets sheets,
            Sites sites,
            ListRequest list) {
        this.equipment = equipment;
        this.handouts = handouts;
        this.changes = changes;
        this.sheets = sheets;
        this.sites = sites;
        this.list = list;
    }

    @GET
    @Path("equipment")
    @Operation(summary = "The register of all sites, by q, kind, state, schedule, province and issuedOn")
    public ListRequest.Items<EquipmentView> all() {
        return list.items(equipment.search(EquipmentFilter.of(list, null), list.paging()));
    }

    @GET
    @Path("sites/{siteId}/equipment")
    @Operation(summary = "A site's register, with the same filters")
    public ListRequest.Items<EquipmentView> atSite(@RestPath UUID siteId) {
        return list.items(equipment.search(EquipmentFilter.of(list, sites.findInCare(siteId)), list.paging()));
    }

    @GET
    @Path("sites/{siteId}/equipment.pdf")
    @Operation(summary = "The same as a sheet for signatures")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response sheet(@RestPath UUID siteId) {
        SiteView site = sites.findInCare(siteId);
        return sheets.ofSite(site, EquipmentFilter.of(list, site)).download();
    }

    @POST
    @Path("sites/{siteId}/equipment")
    @ResponseStatus(201)
    @APIResponseSchema(value = ListRequest.Items.class, responseCode = "201")
    @Operation(summary = "Issue an article to each of several people")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewEquipment.class)))
    public ListRequest.Items<EquipmentView> issue(@RestPath UUID siteId, byte[] body) {
        return entries(handouts.issue(siteId, JsonFields.of(body, NewEquipment.class)));
    }

    @POST
    @Path("equipment/replacements")
    @ResponseStatus(201)
    @APIResponseSchema(value = ListRequest.Items.class, responseCode = "201")
    @Operation(summary = "Replace some entries, at any sites, with new articles like them")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = EquipmentReplacement.class)))
    public ListRequest.Items<EquipmentView> replace(byte[] body) {
        return entries(handouts.replace(JsonFields.of(body, EquipmentReplacement.class)));
    }

    @GET
    @Path("equipment/{id}")
    @Operation(summary = "One entry")
    public EquipmentView show(@RestPath UUID id) {
        return equipment.find(id);
    }

    @POST
    @Path("equipment/{id}/correct")
    @Operation(summary = "Correct an entry that is in use")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = EquipmentCorrection.class)))
    public EquipmentView correct(@RestPath UUID id, byte[] body) {
        changes.correct(id, JsonFields.of(body, EquipmentCorrection.class));
        return show(id);
    }

    @POST
    @Path("equipment/{id}/return")
    @Operation(summary = "Take an article back, with nothing in its place")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = EquipmentReturn.class)))
    public EquipmentView takeBack(@RestPath UUID id, byte[] body) {
        changes.takeBack(id, JsonFields.of(body, EquipmentReturn.class));
        return show(id);
    }

    @POST
    @Path("equipment/{id}/void")
    @Operation(summary = "Void an entry that was made by mistake")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public EquipmentView strikeOut(@RestPath UUID id, byte[] body) {
        changes.strikeOut(id, JsonFields.of(body, Reason.class));
        return show(id);
    }

    private ListRequest.Items<EquipmentView> entries(List<UUID> ids) {
        return ListRequest.Items.all(equipment.findAll(Set.copyOf(ids)));
    }
}
