package vn.truongan.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.province.Province;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** The operator's forms. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class EnrolmentPages {

    private static final String TOPIC = "organisation";
    private static final Choice NATIONAL = new Choice("yes", Message.of("organisation_national"));

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance create(
                Form form, List<Choice> kinds, List<Choice> provinces, List<Choice> national);

        static native TemplateInstance correct(
                OrganisationView organisation, Form form, List<Choice> provinces, List<Choice> national);
    }

    private final Enrolment enrolment;
    private final Tenant tenant;
    private final Forms forms;

    EnrolmentPages(Enrolment enrolment, Tenant tenant, Forms forms) {
        this.enrolment = enrolment;
        this.tenant = tenant;
        this.forms = forms;
    }

    @GET
    @Path("organisations/new")
    public TemplateInstance blank() {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        return creationPage(forms.blank(TOPIC));
    }

    @POST
    @Path("organisations/new")
    public Response create() {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done("/organisations/" + enrolment.create(fields), "done_organisation_created"),
                EnrolmentPages::creationPage);
    }

    @GET
    @Path("organisations/{id}/edit")
    public TemplateInstance edit(@RestPath UUID id) {
        Profile profile = enrolment.findForCorrection(id);
        Map<String, Object> values = new HashMap<>(profile.entry().asFormValues());
        if (profile.isNational()) {
            values.put("national", NATIONAL.value());
        } else {
            values.put(
                    "provinces",
                    profile.provinces().stream().map(Province::code).toList());
        }
        return correctionPage(profile, forms.filled(TOPIC, values));
    }

    @POST
    @Path("organisations/{id}/edit")
    public Response correct(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    enrolment.correct(id, fields);
                    return new Forms.Done("/organisations/" + id, "done_saved");
                },
                form -> correctionPage(enrolment.findForCorrection(id), form));
    }

    private static TemplateInstance creationPage(Form form) {
        return Templates.create(form, Choice.of(Enrolment.KINDS), Choice.provinces(), List.of(NATIONAL));
    }

    private static TemplateInstance correctionPage(Profile profile, Form form) {
        return Templates.correct(profile.organisation(), form, Choice.provinces(), List.of(NATIONAL));
    }
}
