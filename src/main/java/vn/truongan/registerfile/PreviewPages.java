package vn.truongan.registerfile;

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
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.site.RegisterPart;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The check page of an import, which afterwards shows what it did. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class PreviewPages {

    @CheckedTemplate(basePath = "registerfile")
    static class Templates {
        static native TemplateInstance preview(
                ImportView file,
                ImportSummary summary,
                Slice<PlannedChange> changes,
                Form form,
                boolean canWrite,
                List<Choice> outcomes,
                List<Choice> parts,
                List<Choice> cautions);
    }

    private final RegisterImports imports;
    private final Forms forms;
    private final ListRequest list;
    private final CsvExports csv;
    private final Tenant tenant;

    PreviewPages(RegisterImports imports, Forms forms, ListRequest list, CsvExports csv, Tenant tenant) {
        this.imports = imports;
        this.forms = forms;
        this.list = list;
        this.csv = csv;
        this.tenant = tenant;
    }

    @GET
    @Path("sites/imports/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return page(id, forms.blank(ImportPages.TOPIC));
    }

    @POST
    @Path("sites/imports/{id}")
    public Response apply(@RestPath UUID id) {
        return forms.submit(
                ImportPages.TOPIC,
                fields -> {
                    if (fields.has("again")) {
                        imports.previewAgain(id);
                        return ImportPages.previewed(id);
                    }
                    imports.apply(id, fields.optional("fingerprint"));
                    return new Forms.Done("/sites/imports/" + id, "done_import_applied");
                },
                form -> page(id, form));
    }

    @GET
    @Path("sites/imports/{id}.csv")
    @Produces("text/csv")
    public Response export(@RestPath UUID id) {
        return csv.of(
                "thay-doi.csv",
                imports.changes(id, ImportLines.Filter.of(list), Paging.ALL).items(),
                List.of(
                        column("import_where", PlannedChange::place),
                        column("import_outcome", PlannedChange::outcome),
                        column("import_part", PlannedChange::part),
                        column("term_site", PlannedChange::site),
                        column("import_name", PlannedChange::name),
                        column("import_values", PreviewPages::values),
                        column("import_caution", PlannedChange::cautions)));
    }

    private static List<Message> values(PlannedChange change) {
        return change.differences().stream()
                .map(value -> Message.of("import_difference", value.label(), value.was(), value.becomes()))
                .toList();
    }

    private TemplateInstance page(UUID id, Form form) {
        ImportView file = imports.find(id);
        ImportSummary summary = file.requireSummary();
        return Templates.preview(
                file,
                summary,
                imports.changes(id, ImportLines.Filter.of(list), list.paging()),
                form,
                tenant.caller().writesAs(OrganisationKind.EMPLOYER),
                Choice.of(List.of(ImportOutcome.ADDED, ImportOutcome.CHANGED, ImportOutcome.RETIRED)),
                Choice.of(List.of(RegisterPart.values())),
                Choice.of(summary.cautions().stream()
                        .map(ImportSummary.Flagged::caution)
                        .toList()));
    }
}
