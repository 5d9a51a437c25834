package vn.truongan.organisation;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;

/** Reaching this takes a sign-in. With {@code prompt=create}, Keycloak begins with its registration. */
@Path("/sign-up")
@Produces(MediaType.TEXT_HTML)
public class SignUpPages {

    static final String TOPIC = "signup";

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance signUp(Form form, List<Choice> kinds, List<Choice> provinces);
    }

    private final Founding founding;
    private final Forms forms;

    SignUpPages(Founding founding, Forms forms) {
        this.founding = founding;
        this.forms = forms;
    }

    @GET
    public TemplateInstance blank(@RestQuery @Nullable String kind) {
        return form(forms.filled(TOPIC, Map.of("kind", requireNonNullElse(kind, OrganisationKind.EMPLOYER.name()))));
    }

    @POST
    public Response found() {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done(
                        "",
                        founding.found(fields).is(OrganisationKind.LAB) ? "done_lab_founded" : "done_employer_founded"),
                SignUpPages::form);
    }

    private static TemplateInstance form(Form form) {
        List<Choice> kinds = Founding.KINDS.stream()
                .map(kind -> new Choice(kind.name(), Message.of("signup_kind_" + kind.name())))
                .toList();
        return Templates.signUp(form, kinds, Choice.provinces());
    }
}
