package vn.truongan.upload;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.MandateRef;
import vn.truongan.text.Refusal;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.PostedFiles;

/** Takes files of readings from a page, and leads on to their draft or to the questions that they leave open. */
@ApplicationScoped
class UploadForm {
    static final String TOPIC = "upload";

    private final Uploads uploads;
    private final HeldUploads heldUploads;
    private final Forms forms;

    UploadForm(Uploads uploads, HeldUploads heldUploads, Forms forms) {
        this.uploads = uploads;
        this.heldUploads = heldUploads;
        this.forms = forms;
    }

    Response submit(MandateRef ref, Function<Form, TemplateInstance> page) {
        return forms.submit(TOPIC, fields -> readOrAsk(ref, fields, PostedFiles.all()), page);
    }

    static Forms.Done done(Drafts.Outcome outcome) {
        return new Forms.Done(
                "/surveys/" + outcome.surveyId(), outcome.created() ? "done_uploaded" : "done_uploaded_before");
    }

    private Forms.Done readOrAsk(MandateRef ref, Fields fields, List<Upload> files) {
        try {
            return done(uploads.upload(ref, fields, files));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            UUID held = heldUploads.holdIfAnswerable(ref, fields, files).orElseThrow(() -> refusal);
            return new Forms.Done("/uploads/" + held, "done_held");
        }
    }
}
