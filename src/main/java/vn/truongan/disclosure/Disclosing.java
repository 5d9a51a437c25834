package vn.truongan.disclosure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Ids;
import vn.truongan.site.Sites;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Records that workers were told. All that one step records has the id of its fields as its batch. */
@ApplicationScoped
@Transactional
public class Disclosing {
    private static final int MAX_NAMED = 1000;

    private final Session session;
    private final SurveysToTell surveys;
    private final Disclosures disclosures;
    private final Sites sites;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Disclosing(
            Session session,
            SurveysToTell surveys,
            Disclosures disclosures,
            Sites sites,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.disclosures = disclosures;
        this.sites = sites;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Of some of one site's surveys. */
    public void tellAt(UUID siteId, Fields fields) {
        sites.findForChange(siteId);
        if (!isRepeated(fields)) {
            record(fields.someOf("surveyIds", surveys.standingAt(siteId), SurveyToTell::surveyId), fields);
        }
    }

    /** Of surveys at any sites, by their ids. */
    public void tellOf(Fields fields) {
        takeTurnAtAllSites();
        Set<UUID> ids = fields.all("surveyIds").stream().map(Ids::parse).collect(Collectors.toSet());
        if (ids.size() > MAX_NAMED) {
            throw Refusal.invalid("surveyIds", Message.of("disclosure_too_many", MAX_NAMED));
        }
        List<SurveyToTell> named = surveys.standingAmong(ids);
        if (named.size() < ids.size()) {
            fields.reject("surveyIds", Message.of("field_not_offered"));
        }
        record(named, fields);
    }

    /** Of every untold survey that a filter finds, unless those are no longer the ones that the sender saw. */
    void tellOfAll(SurveysToTell.Filter filter, Fields fields) {
        takeTurnAtAllSites();
        if (isRepeated(fields)) {
            return;
        }
        if (!surveys.stampOf(filter).equals(fields.optional("seen"))) {
            throw Refusal.conflict(Message.of("disclosure_list_changed"));
        }
        record(surveys.untold(filter, Paging.ALL).items(), fields);
    }

    DisclosureView findForChange(UUID id) {
        sites.findForChange(disclosures.find(id).siteId());
        return disclosures.find(id);
    }

    /** The survey is a task again, unless another record covers it. */
    DisclosureView strikeOut(UUID id, Fields fields) {
        DisclosureView mistaken = findForChange(id);
        String reason = fields.checked(fields.text("reason", 500));
        if (mistaken.voidReason() == null) {
            session.find(Disclosure.class, id).strikeOut(reason);
            events.record(
                    mistaken,
                    EventKind.DISCLOSURE_VOIDED
                            .of(id, Formats.date(mistaken.measuredOn()))
                            .because(reason));
        }
        return disclosures.find(id);
    }

    private void record(List<SurveyToTell> told, Fields fields) {
        if (told.isEmpty()) {
            fields.reject("surveyIds", Message.of("disclosure_choose"));
        }
        Telling telling = fields.checked(Telling.read(fields, told, clock.today()));
        for (SurveyToTell survey : told) {
            Disclosure disclosure = new Disclosure(
                    fields.newId(), survey, telling, tenant.caller().person(), clock.now());
            session.persist(disclosure);
            events.record(
                    survey,
                    EventKind.WORKERS_TOLD
                            .of(disclosure.id(), Formats.date(survey.measuredOn()))
                            .with(telling));
        }
    }

    private boolean isRepeated(Fields fields) {
        return disclosures.ofBatch(fields.newId(), Paging.first(1)).total() > 0;
    }

    private void takeTurnAtAllSites() {
        sequencer.takeTurnAtAllSitesOf(
                tenant.caller().requireWriter(OrganisationKind.EMPLOYER).organisationId());
    }
}
