package vn.truongan.upload;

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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.intake.ColumnRole;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** The screen between upload and preview, for files that leave something open. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class QuestionPages {

    private static final String TOPIC = "question";

    private static final List<Choice> DECIMAL_MARKS = List.of(
            new Choice("comma", Message.of("question_decimal_comma")),
            new Choice("point", Message.of("question_decimal_point")));

    private static final List<Choice> DENSITY_UNITS = Stream.of(
                    Unit.MICROWATT_PER_CM2, Unit.MILLIWATT_PER_CM2, Unit.W_PER_M2)
            .map(unit -> new Choice(unit.symbol(), unit.symbol()))
            .toList();

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance questions(
                HeldUploads.Questionnaire held,
                Form form,
                List<Choice> decimalMarks,
                List<Choice> densityUnits,
                List<Choice> roles);
    }

    private final HeldUploads uploads;
    private final Forms forms;

    QuestionPages(HeldUploads uploads, Forms forms) {
        this.uploads = uploads;
        this.forms = forms;
    }

    @GET
    @Path("uploads/{id}")
    public Response ask(@RestPath UUID id) {
        Form form = forms.blank(TOPIC);
        HeldUploads.Questionnaire held = uploads.questions(id, forms.fieldsOf(form));
        return held.surveyId() == null
                ? Response.ok(page(held, form)).build()
                : forms.redirect(new Forms.Done("/surveys/" + held.surveyId(), "done_uploaded_before"));
    }

    @POST
    @Path("uploads/{id}")
    public Response answer(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                answers -> new Forms.Done("/surveys/" + uploads.answer(id, answers), "done_uploaded"),
                form -> page(uploads.questions(id, forms.fieldsOf(form)), form));
    }

    /** A file's own problems are shown with that file; the summary has the answers to give, or a clash between files. */
    private static TemplateInstance page(HeldUploads.Questionnaire held, Form form) {
        boolean filesRead = held.files().stream().allMatch(FileQuestions::isSettled);
        return Templates.questions(
                held,
                filesRead
                        ? form
                        : form.refusedFor(
                                Message.of("question_still_open"),
                                held.files().stream()
                                        .flatMap(FileQuestions::unanswered)
                                        .toList()),
                DECIMAL_MARKS,
                DENSITY_UNITS,
                Choice.of(List.of(ColumnRole.values())));
    }
}
