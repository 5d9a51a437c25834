package vn.truongan.action;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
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
import vn.truongan.input.JsonFields;
import vn.truongan.site.Sites;
import vn.truongan.status.Declared;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Corrective actions")
public class ActionApi {

    public record NewFix(String description, LocalDate doneOn) {}

    public record NewEntry(
            EntryKind kind,
            String description,
            @Nullable LocalDate doneOn,
            @Nullable Integer workers) {}

    public record NewPlan(
            String cause,
            String lastingFix,
            String assignee,
            LocalDate fixBy,

            @Schema(description = "Of the plan that it replaces") @Nullable
            Integer version) {}

    public record VersionedPlan(@Nullable Plan plan, int version) {}

    @Schema(name = "Action")
    public record ActionJson(
            UUID id,
            UUID siteId,
            UUID pointId,
            String point,
            ActionState state,
            String reason,
            UUID surveyId,
            LocalDate openedOn,
            boolean workersProtected,
            @Nullable LocalDate dueOn,
            @Nullable LocalDate closedOn,
            @Nullable Declared declared) {}

    private final Actions actions;
    private final Sites sites;
    private final ListRequest list;
    private final RequestLanguage language;
    private final ActionWork work;

    ActionApi(Actions actions, Sites sites, ListRequest list, RequestLanguage language, ActionWork work) {
        this.actions = actions;
        this.sites = sites;
        this.list = list;
        this.language = language;
        this.work = work;
    }

    @GET
    @Path("sites/{siteId}/actions")
    @Operation(summary = "A site's corrective actions, open ones first")
    public ListRequest.Items<ActionJson> atSite(@RestPath UUID siteId) {
        return list.items(
                actions.at(sites.findInCare(siteId).siteId(), list.paging()).map(this::json));
    }

    @GET
    @Path("actions/{id}")
    @Operation(summary = "One corrective action")
    public ActionJson show(@RestPath UUID id) {
        return json(actions.find(id));
    }

    @GET
    @Path("actions/{id}/fixes")
    @Operation(summary = "The fixes recorded for an action")
    public ListRequest.Items<EntryView> fixes(@RestPath UUID id) {
        return ListRequest.Items.all(entries(id).items().stream()
                .filter(entry -> entry.kind() == EntryKind.FIX)
                .toList());
    }

    @GET
    @Path("actions/{id}/entries")
    @Operation(summary = "Its protective steps, fixes, health checks and comments, in order")
    public ListRequest.Items<EntryView> entries(@RestPath UUID id) {
        return ListRequest.Items.all(actions.fileOf(actions.find(id)).entries());
    }

    @POST
    @Path("actions/{id}/entries")
    @ResponseStatus(201)
    @APIResponseSchema(value = ActionJson.class, responseCode = "201")
    @Operation(summary = "Record one of those")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewEntry.class)))
    public ActionJson recordEntry(@RestPath UUID id, byte[] body) {
        Fields fields = JsonFields.of(body, NewEntry.class);
        work.record(id, fields.constant("kind", List.of(EntryKind.values())), fields, List.of());
        return show(id);
    }

    @GET
    @Path("actions/{id}/plan")
    @Operation(summary = "Its cause, lasting fix, assignee and date")
    public VersionedPlan plan(@RestPath UUID id) {
        ActionFile file = actions.fileOf(actions.find(id));
        return new VersionedPlan(file.plan(), file.planVersion());
    }

    @POST
    @Path("actions/{id}/plan")
    @Operation(summary = "Make or change the plan")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewPlan.class)))
    public VersionedPlan setPlan(@RestPath UUID id, byte[] body) {
        work.plan(id, JsonFields.of(body, NewPlan.class));
        return plan(id);
    }

    @POST
    @Path("actions/{id}/fixes")
    @ResponseStatus(201)
    @APIResponseSchema(value = ActionJson.class, responseCode = "201")
    @Operation(summary = "Record a fix; the action then awaits a measurement")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewFix.class)))
    public ActionJson recordFix(@RestPath UUID id, byte[] body) {
        work.record(id, EntryKind.FIX, JsonFields.of(body, NewFix.class), List.of());
        return show(id);
    }

    private ActionJson json(ActionView action) {
        return new ActionJson(
                action.id(),
                action.siteId(),
                action.pointId(),
                action.pointName(),
                action.state(),
                action.finding().reason().in(language.current()),
                action.finding().surveyId(),
                action.openedOn(),
                action.workersProtected(),
                action.dueOn(),
                action.closedOn(),
                action.declared());
    }
}
