package vn.truongan.review;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Fields;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.PostedFiles;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DirectivePages {
    private static final String ANSWER = "answer";
    private static final String DECISION = "ruling";

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance list(
                Slice<ReviewView> directives, List<Choice> kinds, List<Choice> states, boolean forAuthority);

        static native TemplateInstance show(
                Reviews.Exchange exchange, ReviewView review, boolean canAnswer, boolean canReview, Form form);

        static native TemplateInstance decide(ReviewView review, ReplyKind kind, Form form);
    }

    private final Reviews reviews;
    private final Reviewing reviewing;
    private final Answering answering;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;

    DirectivePages(
            Reviews reviews,
            Reviewing reviewing,
            Answering answering,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports) {
        this.reviews = reviews;
        this.reviewing = reviewing;
        this.answering = answering;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
    }

    @GET
    @Path("directives")
    public TemplateInstance list() {
        return Templates.list(
                search(list.paging()),
                Choice.of(ReviewKind.DIRECTIVES),
                Choice.of(List.of(ReviewState.values())),
                tenant.caller().is(OrganisationKind.AUTHORITY));
    }

    @GET
    @Path("directives.csv")
    public Response export() {
        return exports.ofLong(
                "directives.csv",
                this::search,
                List.of(
                        column("term_site", ReviewView::siteName),
                        column("term_employer", ReviewView::employerName),
                        column("term_authority", ReviewView::authorityName),
                        column("review_kind", ReviewView::title),
                        column("review_field_text", ReviewView::text),
                        column("review_issued_on", ReviewView::issuedOn),
                        column("review_field_deadline", ReviewView::deadline),
                        column("term_state", ReviewView::state)));
    }

    @GET
    @Path("directives/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return page(id, forms.blank(ANSWER));
    }

    @POST
    @Path("directives/{id}")
    public Response answer(@RestPath UUID id) {
        return forms.submit(
                ANSWER,
                fields -> {
                    answering.answer(id, fields, PostedFiles.all());
                    return new Forms.Done("/directives/" + id, "done_answered");
                },
                form -> page(id, form));
    }

    @GET
    @Path("directives/{id}/close")
    public TemplateInstance closing(@RestPath UUID id) {
        return blank(id, ReplyKind.CLOSURE);
    }

    @POST
    @Path("directives/{id}/close")
    public Response close(@RestPath UUID id) {
        return decide(id, ReplyKind.CLOSURE, reviewing::close);
    }

    @GET
    @Path("directives/{id}/return")
    public TemplateInstance returning(@RestPath UUID id) {
        return blank(id, ReplyKind.RETURN);
    }

    @POST
    @Path("directives/{id}/return")
    public Response sendBack(@RestPath UUID id) {
        return decide(id, ReplyKind.RETURN, reviewing::sendBack);
    }

    @GET
    @Path("directives/{id}/lift")
    public TemplateInstance lifting(@RestPath UUID id) {
        return blank(id, ReplyKind.LIFTING);
    }

    @POST
    @Path("directives/{id}/lift")
    public Response lift(@RestPath UUID id) {
        return decide(id, ReplyKind.LIFTING, reviewing::lift);
    }

    private Slice<ReviewView> search(Paging paging) {
        return reviews.directives(
                list.search(), list.filter("kind", ReviewKind.class), list.filter("state", ReviewState.class), paging);
    }

    private TemplateInstance page(UUID id, Form form) {
        Reviews.Exchange exchange = reviews.exchangeOf(id);
        Caller caller = tenant.caller();
        return Templates.show(
                exchange,
                exchange.review(),
                caller.writesAs(OrganisationKind.EMPLOYER),
                caller.writesAs(OrganisationKind.AUTHORITY),
                form);
    }

    private TemplateInstance blank(UUID id, ReplyKind kind) {
        return Templates.decide(reviewing.findForReview(id), kind, forms.blank(DECISION));
    }

    private Response decide(UUID id, ReplyKind kind, BiConsumer<UUID, Fields> step) {
        return forms.submit(
                DECISION,
                fields -> {
                    step.accept(id, fields);
                    return new Forms.Done("/directives/" + id, "done_reviewed");
                },
                form -> Templates.decide(reviews.find(id), kind, form));
    }
}
