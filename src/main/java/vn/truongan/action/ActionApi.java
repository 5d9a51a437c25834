package vn.truongan.action;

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
import vn.truongan.site.Sites;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Corrective actions")
public class ActionApi {

    public record NewFix(String description, LocalDate doneOn) {}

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
            @Nullable LocalDate closedOn) {}

    private final Actions actions;
    private final Fixes fixes;
    private final Sites sites;
    private final ListRequest list;
    private final RequestLanguage language;

    ActionApi(Actions actions, Fixes fixes, Sites sites, ListRequest list, RequestLanguage language) {
        this.actions = actions;
        this.fixes = fixes;
        this.sites = sites;
        this.list = list;
        this.language = language;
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
    public ListRequest.Items<FixView> fixes(@RestPath UUID id) {
        return ListRequest.Items.all(actions.fixesOf(actions.find(id)));
    }

    @POST
    @Path("actions/{id}/fixes")
    @ResponseStatus(201)
    @APIResponseSchema(value = ActionJson.class, responseCode = "201")
    @Operation(summary = "Record a fix; the action then awaits a measurement")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewFix.class)))
    public ActionJson recordFix(@RestPath UUID id, byte[] body) {
        fixes.record(id, JsonFields.of(body, NewFix.class));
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
                action.closedOn());
    }
}
