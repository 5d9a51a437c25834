package vn.truongan.review;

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
import vn.truongan.input.JsonFields;
import vn.truongan.site.Sites;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Reviews")
public class ReviewApi {
    public record Words(String text) {}

    public record Return(String text, LocalDate deadline) {}

    @Schema(name = "Directive")
    public record DirectiveJson(ReviewView review, List<Reply> replies) {}

    private final Reviews reviews;
    private final Reviewing reviewing;
    private final Answering answering;
    private final Sites sites;
    private final ListRequest list;

    ReviewApi(Reviews reviews, Reviewing reviewing, Answering answering, Sites sites, ListRequest list) {
        this.reviews = reviews;
        this.reviewing = reviewing;
        this.answering = answering;
        this.sites = sites;
        this.list = list;
    }

    @GET
    @Path("sites/{siteId}/reviews")
    @Operation(summary = "A site's reviews, unclosed ones first")
    public ListRequest.Items<ReviewView> atSite(@RestPath UUID siteId) {
        return ListRequest.Items.all(reviews.at(sites.findInCare(siteId)));
    }

    @POST
    @Path("sites/{siteId}/reviews")
    @ResponseStatus(201)
    @APIResponseSchema(value = ReviewView.class, responseCode = "201")
    @Operation(summary = "As an authority: accept the dossier, ask for information, or issue a directive")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Demand.class)))
    public ReviewView issue(@RestPath UUID siteId, byte[] body) {
        return reviews.find(reviewing.issue(siteId, JsonFields.of(body, Demand.class)));
    }

    @GET
    @Path("directives")
    @Operation(summary = "Directives and requests for information", description = "Parameters: q, kind, state, page")
    public ListRequest.Items<ReviewView> directives() {
        return list.items(reviews.directives(
                list.search(),
                list.filter("kind", ReviewKind.class),
                list.filter("state", ReviewState.class),
                list.paging()));
    }

    @GET
    @Path("directives/{id}")
    @Operation(summary = "One of them, with its replies")
    public DirectiveJson show(@RestPath UUID id) {
        Reviews.Exchange exchange = reviews.exchangeOf(id);
        return new DirectiveJson(exchange.review(), exchange.replies());
    }

    @POST
    @Path("directives/{id}/answer")
    @Operation(summary = "As its employer, answer it")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Words.class)))
    public DirectiveJson answer(@RestPath UUID id, byte[] body) {
        answering.answer(id, JsonFields.of(body, Words.class), List.of());
        return show(id);
    }

    @POST
    @Path("directives/{id}/return")
    @Operation(summary = "As an authority, send it back with a new deadline")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Return.class)))
    public DirectiveJson sendBack(@RestPath UUID id, byte[] body) {
        reviewing.sendBack(id, JsonFields.of(body, Return.class));
        return show(id);
    }

    @POST
    @Path("directives/{id}/close")
    @Operation(summary = "As an authority, close it")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Words.class)))
    public DirectiveJson close(@RestPath UUID id, byte[] body) {
        reviewing.close(id, JsonFields.of(body, Words.class));
        return show(id);
    }

    @POST
    @Path("directives/{id}/lift")
    @Operation(summary = "As an authority, end the shorter interval that it set")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Words.class)))
    public DirectiveJson lift(@RestPath UUID id, byte[] body) {
        reviewing.lift(id, JsonFields.of(body, Words.class));
        return show(id);
    }
}
