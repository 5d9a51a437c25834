package vn.truongan.order;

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
import vn.truongan.input.Fields;
import vn.truongan.input.Ids;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Orders")
public class OrderApi {

    public record NewOrder(
            UUID siteId,
            UUID labId,
            LocalDate plannedOn,
            @Nullable String note) {}

    public record NewDate(LocalDate plannedOn) {}

    private final Orders orders;
    private final Ordering ordering;
    private final Inbox inbox;
    private final Tenant tenant;
    private final ListRequest list;

    OrderApi(Orders orders, Ordering ordering, Inbox inbox, Tenant tenant, ListRequest list) {
        this.orders = orders;
        this.ordering = ordering;
        this.inbox = inbox;
        this.tenant = tenant;
        this.list = list;
    }

    @POST
    @Path("orders")
    @ResponseStatus(201)
    @APIResponseSchema(value = OrderView.class, responseCode = "201")
    @Operation(summary = "Order a measurement of a site from a lab")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewOrder.class)))
    public OrderView place(byte[] body) {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        Fields fields = JsonFields.of(body, NewOrder.class);
        String siteId = fields.checked(fields.text("siteId", 200));
        return orders.find(ordering.place(Ids.parse(siteId), fields));
    }

    @GET
    @Path("orders")
    @Operation(summary = "The orders placed or received", description = "Parameters: q, state, page")
    public ListRequest.Items<OrderView> list() {
        return list.items(orders.search(list.search(), list.filter("state", OrderState.class), list.paging()));
    }

    @GET
    @Path("orders/{id}")
    @Operation(summary = "One order")
    public OrderView show(@RestPath UUID id) {
        return orders.find(id);
    }

    @POST
    @Path("orders/{id}/cancel")
    @Operation(summary = "Cancel an open order")
    public OrderView cancel(@RestPath UUID id) {
        ordering.cancel(id);
        return orders.find(id);
    }

    @POST
    @Path("orders/{id}/accept")
    @Operation(summary = "Accept an order, as its lab")
    public OrderView accept(@RestPath UUID id) {
        inbox.accept(id);
        return orders.find(id);
    }

    @POST
    @Path("orders/{id}/decline")
    @Operation(summary = "Decline an order, as its lab")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public OrderView decline(@RestPath UUID id, byte[] body) {
        inbox.decline(id, JsonFields.of(body, Reason.class));
        return orders.find(id);
    }

    @POST
    @Path("orders/{id}/move")
    @Operation(summary = "Accept an order for another date, as its lab")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewDate.class)))
    public OrderView move(@RestPath UUID id, byte[] body) {
        inbox.move(id, JsonFields.of(body, NewDate.class));
        return orders.find(id);
    }
}
