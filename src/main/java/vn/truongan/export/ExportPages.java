package vn.truongan.export;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ExportPages {
    private static final String TOPIC = "export";

    @CheckedTemplate(basePath = "export")
    static class Templates {
        static native TemplateInstance export(List<ExportedTable> tables, List<ExportedFiles> folders, Form form);
    }

    private final Exports exports;
    private final Forms forms;

    ExportPages(Exports exports, Forms forms) {
        this.exports = exports;
        this.forms = forms;
    }

    @GET
    @Path("settings/export")
    public TemplateInstance show() {
        return page(forms.blank(TOPIC));
    }

    @POST
    @Path("settings/export")
    public Response download() {
        return forms.answer(TOPIC, fields -> exports.begin(), this::page);
    }

    private TemplateInstance page(Form form) {
        OrganisationKind kind = exports.requireExporter().kind();
        return Templates.export(ExportPlan.tablesOf(kind), ExportPlan.filesOf(kind), form);
    }
}
