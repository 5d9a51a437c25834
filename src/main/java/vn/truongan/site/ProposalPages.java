package vn.truongan.site;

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
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ProposalPages {

    private static final String TOPIC = "proposal";

    @CheckedTemplate(basePath = "site")
    static class Templates {
        static native TemplateInstance proposals(
                Proposal proposal, SiteView site, Form form, List<Choice> zones, List<Choice> linkable);

        static native TemplateInstance nextStep(SiteView site, List<Proposal> transmitters);
    }

    private final Proposals proposals;
    private final Sites sites;
    private final Registers registers;
    private final Forms forms;
    private final RequestLanguage language;

    ProposalPages(Proposals proposals, Sites sites, Registers registers, Forms forms, RequestLanguage language) {
        this.proposals = proposals;
        this.sites = sites;
        this.registers = registers;
        this.forms = forms;
        this.language = language;
    }

    @GET
    @Path("sites/{siteId}/transmitters/{id}/proposals")
    public TemplateInstance show(@RestPath UUID siteId, @RestPath UUID id) {
        Proposal proposal = proposals.find(siteId, id);
        return page(proposal, forms.filled(TOPIC, proposal.startingValues(language.current())));
    }

    @POST
    @Path("sites/{siteId}/transmitters/{id}/proposals")
    public Response accept(@RestPath UUID siteId, @RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    proposals.accept(siteId, id, fields);
                    return new Forms.Done("/sites/" + siteId + "/next-step", "done_points_added");
                },
                form -> page(proposals.find(siteId, id), form));
    }

    @GET
    @Path("sites/{siteId}/next-step")
    public TemplateInstance nextStep(@RestPath UUID siteId) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        Register register = registers.find(siteId).inUse();
        return Templates.nextStep(
                site,
                register.transmitters().stream()
                        .map(transmitter -> new Proposal(register, transmitter))
                        .toList());
    }

    private static TemplateInstance page(Proposal proposal, Form form) {

        List<Choice> linkable = proposal.linkable().stream()
                .map(point -> Choice.of(point.id(), point.name()))
                .toList();
        return Templates.proposals(proposal, proposal.register().site(), form, Choice.of(PointDetails.ZONES), linkable);
    }
}
