package vn.truongan.organisation;

import static java.util.Objects.requireNonNullElse;
import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.province.Province;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.storage.Viewing;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** Organisations, as the operator and authorities see them. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class OrganisationPages {

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance list(
                Slice<RegistryEntry> entries,
                RegistryList shown,
                List<Registry.Count> counts,
                List<Choice> kinds,
                List<Choice> states,
                List<Choice> provinces,
                boolean forAuthority,
                boolean canCreate);

        static native TemplateInstance show(Profile profile, boolean forAuthority, boolean canCorrect);
    }

    private final Registry registry;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;

    OrganisationPages(Registry registry, Tenant tenant, ListRequest list, CsvExports exports) {
        this.registry = registry;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("organisations")
    @Viewing
    public TemplateInstance list() {
        Registry.Filter filter = filter();
        return Templates.list(
                registry.search(filter, list.paging()),
                filter.list(),
                registry.counts(),
                Choice.of(filter.list() == RegistryList.ALL ? Enrolment.KINDS : Founding.KINDS),
                filter.list() == RegistryList.LABS
                        ? Choice.of(List.of(Eligibility.values()))
                        : Choice.of(List.of(Standing.values())),
                Choice.provinces(),
                tenant.caller().is(OrganisationKind.AUTHORITY),
                tenant.caller().writesAs(OrganisationKind.OPERATOR));
    }

    @GET
    @Path("organisations.csv")
    public Response export() {
        return exports.of(
                "organisations.csv",
                registry.search(filter(), Paging.ALL).items(),
                List.of(
                        column(
                                "organisation_field_name",
                                entry -> entry.organisation().name()),
                        column(
                                "organisation_field_kind",
                                entry -> entry.organisation().kind()),
                        column(
                                "organisation_field_taxCode",
                                entry -> entry.organisation().taxCode()),
                        column(
                                "organisation_field_province",
                                entry -> entry.organisation().provinceName()),
                        column(
                                "organisation_field_address",
                                entry -> entry.organisation().address()),
                        column(
                                "organisation_field_phone",
                                entry -> entry.organisation().phone()),
                        column("term_state", entry -> entry.organisation().standing()),
                        column("lab_eligibility", RegistryEntry::eligibility),
                        column("lab_notice", RegistryEntry::citation),
                        column("organisation_registered", RegistryEntry::registeredOn)));
    }

    @GET
    @Path("organisations/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        Caller caller = tenant.caller();
        return Templates.show(
                registry.profile(id),
                caller.is(OrganisationKind.AUTHORITY),
                caller.writesAs(OrganisationKind.OPERATOR) && !id.equals(caller.organisationId()));
    }

    private Registry.Filter filter() {
        return new Registry.Filter(
                requireNonNullElse(list.filter("list", RegistryList.class), RegistryList.WAITING),
                list.search(),
                list.filter("kind", OrganisationKind.class),
                list.filter("standing", Standing.class),
                list.filter("eligibility", Eligibility.class),
                list.filter("province", Province::find));
    }
}
