package vn.truongan.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.attachment.Attachments;
import vn.truongan.declaration.Declarations;
import vn.truongan.organisation.Organisations;
import vn.truongan.overview.SiteSnapshot;
import vn.truongan.site.SiteView;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Dossiers {
    private static final Paging FILES = Paging.first(200);

    private final Statuses statuses;
    private final Organisations organisations;
    private final Declarations declarations;
    private final Attachments attachments;
    private final SurveyTables surveys;
    private final ActionTables actions;
    private final DutyTables duties;
    private final Tenant tenant;
    private final PortalClock clock;

    Dossiers(
            Statuses statuses,
            Organisations organisations,
            Declarations declarations,
            Attachments attachments,
            SurveyTables surveys,
            ActionTables actions,
            DutyTables duties,
            Tenant tenant,
            PortalClock clock) {
        this.statuses = statuses;
        this.organisations = organisations;
        this.declarations = declarations;
        this.attachments = attachments;
        this.surveys = surveys;
        this.actions = actions;
        this.duties = duties;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** For a page, an authority's dossier also leads to the rejection of each declaration. */
    Dossier of(UUID siteId, boolean forPage) {
        SiteSnapshot now = new SiteSnapshot(statuses.find(siteId), clock.today());
        SiteView site = now.state().site();
        boolean canReject = forPage && tenant.caller().writesAs(OrganisationKind.AUTHORITY);
        List<Dossier.Chapter> chapters = List.of(
                chapter(
                        "register",
                        "dossier_register",
                        List.of(RegisterTables.transmitters(now.state().register()), RegisterTables.points(now))),
                chapter("actions", "term_actions", actions.at(site)),
                chapter(
                        "declarations",
                        "declaration_list",
                        List.of(RegisterTables.declarations(declarations.at(site), canReject))),
                chapter(
                        "duties",
                        "dossier_duties",
                        List.of(
                                duties.equipment(site).titled(Message.of("site_page_equipment")),
                                duties.disclosures(site))),
                chapter("reviews", "review_list", List.of(duties.reviews(site))),
                chapter(
                        "files",
                        "site_page_documents",
                        List.of(RegisterTables.files(attachments.search(site, "", null, FILES))
                                .wholeAt("/sites/" + siteId + "/documents"))),
                chapter("surveys", "Section_SURVEYS", surveys.at(site)),
                chapter("events", "history_events", List.of(duties.events(site))));
        return new Dossier(
                now, organisations.view(site.employerId()), tenant.caller().organisationName(), chapters);
    }

    private static Dossier.Chapter chapter(String id, String title, List<Table> tables) {
        return new Dossier.Chapter(id, Message.of(title), tables);
    }
}
