package vn.truongan.order;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.organisation.Organisations;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteNeed;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** Choosing many sites, checking the count, and ordering. All three post to one address, which holds the filters. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class BatchOrderingPages {

    private static final String TOPIC = "batch";
    private static final List<String> CARRIED = List.of("scope", "siteIds", "labId", "timing", "plannedOn", "note");

    public record Options(
            List<Choice> exposures,
            List<Choice> schedules,
            List<Choice> provinces,
            List<Choice> needs,
            List<Choice> scopes,
            List<Choice> labs,
            List<Choice> timings) {}

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance many(
                Slice<Candidate> sites, LocalDate today, Options options, List<BatchView> batches, Form form);

        static native TemplateInstance checkMany(BatchPlan plan, List<Form.Field> carried, Form form);
    }

    private final BatchOrdering ordering;
    private final Candidates candidates;
    private final Batches batches;
    private final Organisations organisations;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final PortalClock clock;

    BatchOrderingPages(
            BatchOrdering ordering,
            Candidates candidates,
            Batches batches,
            Organisations organisations,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            PortalClock clock) {
        this.ordering = ordering;
        this.candidates = candidates;
        this.batches = batches;
        this.organisations = organisations;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("orders/many")
    public TemplateInstance choose() {
        return page(forms.filled(TOPIC, Map.of("timing", BatchTiming.ONE_DATE)));
    }

    @POST
    @Path("orders/many")
    public Response order() {
        return forms.answer(TOPIC, this::nextStep, this::page);
    }

    @GET
    @Path("orders/many.csv")
    public Response export() {
        return exports.ofLong(
                "sites-to-order.csv",
                paging -> candidates.matching(BatchFilter.of(list), paging),
                List.of(
                        column("term_site", Candidate::name),
                        column("term_address", Candidate::fullAddress),
                        column("term_next_due", Candidate::dueOn),
                        column("batch_ordered", site -> site.ordered() ? Message.of("batch_ordered") : null)));
    }

    private Response nextStep(Fields fields) {
        Form form = forms.asPosted(TOPIC);
        if (fields.has("change")) {
            return Response.ok(page(form)).build();
        }
        if (fields.has("digest")) {
            UUID id = ordering.placeAsChecked(BatchFilter.of(list), fields, form.value("digest"));
            return forms.redirect(new Forms.Done(BatchPages.path(id), "done_batch_placed"));
        }
        BatchPlan plan = ordering.plan(BatchFilter.of(list), fields).requireSites();
        return Response.ok(Templates.checkMany(
                        plan, CARRIED.stream().map(form::field).toList(), form))
                .build();
    }

    private TemplateInstance page(Form form) {
        Slice<Candidate> sites = candidates.matching(BatchFilter.of(list), list.paging());
        Options options = new Options(
                Choice.of(List.of(Exposure.values())),
                Choice.of(List.of(Schedule.values())),
                Choice.provinces(),
                Choice.of(List.of(SiteNeed.values())),
                List.of(
                        Choice.of(BatchScope.LISTED, Message.of("batch_scope_listed")),
                        Choice.of(BatchScope.MATCHING, Message.of("batch_scope_matching", sites.total()))),
                organisations.labs().stream()
                        .map(lab -> Choice.of(lab.id(), lab.name()))
                        .toList(),
                Choice.of(List.of(BatchTiming.values())));
        return Templates.many(
                sites,
                clock.today(),
                options,
                batches.latestWithSeveral(OrderState.REQUESTED, OrderState.ACCEPTED),
                form);
    }
}
