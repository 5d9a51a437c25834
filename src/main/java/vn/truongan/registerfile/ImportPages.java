package vn.truongan.registerfile;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.PostedFiles;

/** Sending a file, and answering what it leaves open. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ImportPages {

    static final String TOPIC = "import";

    public record Asked(Form.Field field, List<Choice> choices) {}

    @CheckedTemplate(basePath = "registerfile")
    static class Templates {
        static native TemplateInstance start(Form form, boolean canWrite);

        static native TemplateInstance questions(String fileName, Form form, List<Asked> questions);
    }

    private final RegisterImports imports;
    private final RegisterExports exports;
    private final Forms forms;
    private final Tenant tenant;

    ImportPages(RegisterImports imports, RegisterExports exports, Forms forms, Tenant tenant) {
        this.imports = imports;
        this.exports = exports;
        this.forms = forms;
        this.tenant = tenant;
    }

    @GET
    @Path("sites/import")
    public TemplateInstance start() {
        return startPage(forms.blank(TOPIC));
    }

    @POST
    @Path("sites/import")
    public Response send() {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return forms.submit(TOPIC, this::previewOrAsk, this::startPage);
    }

    @GET
    @Path("sites/imports/{id}/questions")
    public TemplateInstance questions(@RestPath UUID id) {
        return questionsPage(id, forms.blank(TOPIC));
    }

    @POST
    @Path("sites/imports/{id}/questions")
    public Response answer(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    imports.answer(id, fields);
                    return previewed(id);
                },
                form -> questionsPage(id, form));
    }

    @GET
    @Path("sites/export.xlsx")
    @Produces(RegisterExports.XLSX)
    public Response export() {
        return exports.download();
    }

    @GET
    @Path("sites/template.xlsx")
    @Produces(RegisterExports.XLSX)
    public Response template() {
        return exports.template();
    }

    static Forms.Done previewed(UUID id) {
        return new Forms.Done("/sites/imports/" + id, "done_import_previewed");
    }

    private Forms.Done previewOrAsk(Fields fields) {
        List<Upload> files = PostedFiles.all();
        if (files.size() != 1) {
            throw Refusal.invalid("file", Message.of("import_choose_file"));
        }
        try {
            return previewed(imports.preview(files.get(0), fields));
        } catch (Refusal refusal) {
            if (!Ambiguity.explains(refusal)) {
                throw refusal;
            }
            UUID id = imports.hold(
                    files.get(0), fields, Ambiguity.doubtsIn(refusal).toList());
            return new Forms.Done("/sites/imports/" + id + "/questions", "done_import_held");
        }
    }

    private TemplateInstance startPage(Form form) {
        return Templates.start(
                form, tenant.caller().require(OrganisationKind.EMPLOYER).writesAs(OrganisationKind.EMPLOYER));
    }

    /** One answer can bring out another question. */
    private TemplateInstance questionsPage(UUID id, Form form) {
        Map<Ambiguity, String> examples = new EnumMap<>(Ambiguity.class);
        Stream.concat(
                        imports.doubts(id).stream(),
                        Stream.ofNullable(form.refusal()).flatMap(Ambiguity::doubtsIn))
                .forEach(doubt -> examples.putIfAbsent(doubt.about(), doubt.example()));
        List<Asked> questions = new ArrayList<>();
        examples.forEach((ambiguity, example) -> questions.add(new Asked(
                form.field(ambiguity.parameter())
                        .labelled(Message.of("import_question_" + ambiguity.parameter(), example)),
                ambiguity.answers().stream()
                        .map(answer -> Choice.of(answer, Message.of("import_answer_" + answer)))
                        .toList())));
        return Templates.questions(imports.find(id).fileName(), form, questions);
    }
}
