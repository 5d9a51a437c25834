package vn.truongan.order;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Orders")
public class BatchApi {

    public record NewBatch(
            BatchScope scope,

            @Schema(description = "With the scope LISTED") @Nullable
            List<UUID> siteIds,

            UUID labId,
            BatchTiming timing,

            @Schema(description = "With the timing ONE_DATE") @Nullable
            LocalDate plannedOn,

            @Nullable String note) {}

    public record BatchOutcome(
            @Schema(description = "One of the new orders, which names the batch") @Nullable
            UUID id,

            int orders,
            long retired,
            long alreadyOrdered) {

        static BatchOutcome of(@Nullable UUID id, BatchPlan plan) {
            return new BatchOutcome(id, plan.count(), plan.retired(), plan.alreadyOrdered());
        }
    }

    private static final String FILTERS = "The scope MATCHING reads q, exposure, schedule, province, need, from and to";

    private final BatchOrdering ordering;
    private final Batches batches;
    private final Tenant tenant;
    private final ListRequest list;

    BatchApi(BatchOrdering ordering, Batches batches, Tenant tenant, ListRequest list) {
        this.ordering = ordering;
        this.batches = batches;
        this.tenant = tenant;
        this.list = list;
    }

    @POST
    @Path("orders/many")
    @APIResponseSchema(value = BatchOutcome.class, responseCode = "201")
    @Operation(summary = "Order for many sites, all or none; 200 if none was left to order", description = FILTERS)
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewBatch.class)))
    @Produces(MediaType.APPLICATION_JSON)
    public Response place(byte[] body) {
        Fields fields = read(body);
        BatchPlan plan = ordering.place(BatchFilter.of(list), fields);
        return plan.count() == 0
                ? Response.ok(BatchOutcome.of(null, plan)).build()
                : Response.status(Response.Status.CREATED)
                        .entity(BatchOutcome.of(fields.newId(), plan))
                        .build();
    }

    @POST
    @Path("orders/many/check")
    @Operation(summary = "Count what ordering for many sites would do, and change nothing", description = FILTERS)
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewBatch.class)))
    public BatchOutcome check(byte[] body) {
        return BatchOutcome.of(null, ordering.plan(BatchFilter.of(list), read(body)));
    }

    @GET
    @Path("orders/{id}/batch")
    @Operation(summary = "The orders that were placed together with this one, counted by state")
    public BatchView show(@RestPath UUID id) {
        return batches.find(id);
    }

    @POST
    @Path("orders/{id}/batch/accept")
    @Operation(summary = "Accept every waiting order of a batch, as its lab")
    public BatchView accept(@RestPath UUID id) {
        batches.accept(id);
        return batches.find(id);
    }

    @POST
    @Path("orders/{id}/batch/decline")
    @Operation(summary = "Decline every order of a batch that has no result, as its lab")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public BatchView decline(@RestPath UUID id, byte[] body) {
        batches.decline(id, JsonFields.of(body, Reason.class));
        return batches.find(id);
    }

    @POST
    @Path("orders/{id}/batch/cancel")
    @Operation(summary = "Cancel every order of a batch that has no result")
    public BatchView cancel(@RestPath UUID id) {
        batches.cancel(id);
        return batches.find(id);
    }

    private Fields read(byte[] body) {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return JsonFields.of(body, NewBatch.class);
    }
}
