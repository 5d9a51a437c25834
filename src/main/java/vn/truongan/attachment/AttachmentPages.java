package vn.truongan.attachment;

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
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Downloads;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.PostedFiles;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class AttachmentPages {
    private static final String TOPIC = "document";

    @CheckedTemplate(basePath = "attachment")
    static class Templates {
        static native TemplateInstance list(
                SiteView site,
                Slice<AttachmentView> files,
                List<Choice> purposes,
                List<Choice> transmitters,
                boolean canWrite,
                Form form);

        static native TemplateInstance remove(AttachmentView file, Form form);
    }

    private final Attachments attachments;
    private final Documents documents;
    private final Sites sites;
    private final Registers registers;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;

    AttachmentPages(
            Attachments attachments,
            Documents documents,
            Sites sites,
            Registers registers,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports) {
        this.attachments = attachments;
        this.documents = documents;
        this.sites = sites;
        this.registers = registers;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
    }

    @GET
    @Path("sites/{siteId}/documents")
    public TemplateInstance list(@RestPath UUID siteId) {
        return listPage(siteId, forms.blank(TOPIC));
    }

    @GET
    @Path("sites/{siteId}/documents.csv")
    public Response export(@RestPath UUID siteId) {
        return exports.of(
                "documents.csv",
                search(sites.findInCare(siteId), Paging.ALL).items(),
                List.of(
                        column("document_field_file", AttachmentView::name),
                        column("attachment_purpose", AttachmentView::purpose),
                        column("document_field_note", AttachmentView::note),
                        column("attachment_added_by", AttachmentView::addedBy),
                        column("term_time", AttachmentView::addedAt),
                        column("attachment_hash", AttachmentView::sha256)));
    }

    @POST
    @Path("sites/{siteId}/documents")
    public Response attach(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    documents.attach(siteId, fields, PostedFiles.all());
                    return new Forms.Done("/sites/" + siteId + "/documents", "done_attached");
                },
                form -> listPage(siteId, form));
    }

    @GET
    @Path("attachments/{id}")
    public Response download(@RestPath UUID id) {
        AttachmentView file = attachments.find(id);
        return Downloads.of(attachments.contentOf(file), MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    @GET
    @Path("attachments/{id}/remove")
    public TemplateInstance checkRemoval(@RestPath UUID id) {
        return Templates.remove(attachments.findRemovable(id), forms.blank(TOPIC));
    }

    @POST
    @Path("attachments/{id}/remove")
    public Response remove(@RestPath UUID id) {
        AttachmentView file = attachments.remove(id);
        String path = file.purpose() == Purpose.EVIDENCE
                ? "/actions/" + file.subjectId()
                : "/sites/" + file.siteId() + "/documents";
        return forms.redirect(new Forms.Done(path, "done_attachment_removed"));
    }

    private Slice<AttachmentView> search(SiteView site, Paging paging) {
        return attachments.search(site, list.search(), list.filter("purpose", Purpose.class), paging);
    }

    private TemplateInstance listPage(UUID siteId, Form form) {
        Register register = registers.findInCare(siteId);
        List<Choice> transmitters = register.transmitters().stream()
                .map(transmitter -> Choice.of(transmitter.id(), transmitter.name()))
                .toList();
        return Templates.list(
                register.site(),
                search(register.site(), list.paging()),
                Choice.of(List.of(Purpose.values())),
                transmitters,
                tenant.caller().writesAs(OrganisationKind.EMPLOYER),
                form);
    }
}
