package vn.truongan.organisation;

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
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.WebConfig;

/** The operator's pages. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class OrganisationPages {

    private static final String TOPIC = "organisation";

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance list(Slice<OrganisationView> organisations, List<Choice> kinds);

        static native TemplateInstance create(Form form, List<Choice> kinds, List<Choice> provinces);

        static native TemplateInstance show(Profile profile, Form form);

        static native TemplateInstance invited(OrganisationView organisation, String link, long days);
    }

    private final Invitations invitations;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final WebConfig config;
    private final Enrolment enrolment;
    private final Registry registry;

    OrganisationPages(
            Invitations invitations,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            WebConfig config,
            Enrolment enrolment,
            Registry registry) {
        this.invitations = invitations;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.config = config;
        this.enrolment = enrolment;
        this.registry = registry;
    }

    @GET
    @Path("organisations")
    public TemplateInstance list() {
        return Templates.list(search(list.paging()), Choice.of(Enrolment.KINDS));
    }

    @GET
    @Path("organisations.csv")
    public Response export() {
        return exports.of(
                "organisations.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("organisation_field_name", OrganisationView::name),
                        column("organisation_field_kind", OrganisationView::kind),
                        column("organisation_field_address", OrganisationView::address)));
    }

    @GET
    @Path("organisations/new")
    public TemplateInstance blank() {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        return form(forms.blank(TOPIC));
    }

    @POST
    @Path("organisations/new")
    public Response create() {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done("/organisations/" + enrolment.create(fields), "done_organisation_created"),
                OrganisationPages::form);
    }

    @GET
    @Path("organisations/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return Templates.show(registry.profile(id), forms.blank(TOPIC));
    }

    @POST
    @Path("organisations/{id}")
    public TemplateInstance invite(@RestPath UUID id) {
        String link = InvitationPages.link(config, invitations.inviteAdmin(id));
        return Templates.invited(registry.profile(id).organisation(), link, Invitations.VALIDITY.toDays());
    }

    private Slice<OrganisationView> search(Paging paging) {
        return registry.search(
                        new Registry.Filter(
                                RegistryList.ALL,
                                list.search(),
                                list.filter("kind", OrganisationKind.class),
                                null,
                                null),
                        paging)
                .map(RegistryEntry::organisation);
    }

    private static TemplateInstance form(Form form) {
        return Templates.create(form, Choice.of(Enrolment.KINDS), Choice.provinces());
    }
}
