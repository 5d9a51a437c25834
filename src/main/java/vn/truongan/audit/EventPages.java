package vn.truongan.audit;

import static java.util.Objects.requireNonNullElse;
import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class EventPages {

    @CheckedTemplate(basePath = "audit")
    static class Templates {
        static native TemplateInstance list(
                Slice<LogLine> lines, List<Choice> kinds, boolean withSites, boolean forEmployer);
    }

    private final OwnLog log;
    private final Tenant tenant;
    private final ListRequest list;
    private final RequestLanguage language;
    private final CsvExports exports;

    EventPages(OwnLog log, Tenant tenant, ListRequest list, RequestLanguage language, CsvExports exports) {
        this.log = log;
        this.tenant = tenant;
        this.list = list;
        this.language = language;
        this.exports = exports;
    }

    @GET
    @Path("settings/events")
    public TemplateInstance list() {
        LogFilter filter = filter();
        boolean forEmployer = tenant.caller().is(OrganisationKind.EMPLOYER);
        return Templates.list(
                log.search(filter, list.paging()),
                kinds(filter),
                forEmployer || tenant.caller().is(OrganisationKind.AUTHORITY),
                forEmployer);
    }

    @GET
    @Path("settings/events.csv")
    public Response export() {
        return exports.of(
                "events.csv",
                log.export(filter()),
                List.of(
                        column("term_time", LogLine::occurredAt),
                        column("event_kind", LogLine::kind),
                        column("event_subject", LogLine::label),
                        column("member_field_role", LogLine::role),
                        column("term_reason", LogLine::reason),
                        column("term_site", LogLine::siteName),
                        column("event_actor", LogLine::actor),
                        column("event_actor_organisation", LogLine::actorOrganisation)));
    }

    private LogFilter filter() {
        return new LogFilter(
                list.search(),
                list.filter("kind", EventKind.class),
                text("actor"),
                text("site"),
                list.day("from"),
                list.day("until"));
    }

    private String text(String name) {
        return requireNonNullElse(list.<String>filter(name, Optional::of), "");
    }

    /** Those that the log has and the one asked for, in the reader's alphabet. */
    private List<Choice> kinds(LogFilter filter) {
        Language reader = language.current();
        return Choice.of(Stream.concat(log.kinds().stream(), Stream.ofNullable(filter.kind()))
                .distinct()
                .sorted(Comparator.comparing(
                        kind -> Formats.write(kind, reader), Collator.getInstance(reader.locale())))
                .toList());
    }
}
