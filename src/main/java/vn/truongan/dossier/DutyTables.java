package vn.truongan.dossier;

import static vn.truongan.dossier.Table.column;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import vn.truongan.disclosure.Disclosures;
import vn.truongan.disclosure.SurveyToTell;
import vn.truongan.disclosure.SurveysToTell;
import vn.truongan.equipment.Equipment;
import vn.truongan.overview.SiteOverviews;
import vn.truongan.review.Reviews;
import vn.truongan.site.SiteView;
import vn.truongan.status.Declared;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Paging;
import vn.truongan.text.Message;

/** What the employer has recorded of its duties to workers, and what authorities and others have done. */
@ApplicationScoped
class DutyTables {
    private static final Paging ROWS = Paging.first(200);

    private final Equipment equipment;
    private final Disclosures disclosures;
    private final SurveysToTell surveys;
    private final Reviews reviews;
    private final SiteOverviews overviews;

    DutyTables(
            Equipment equipment,
            Disclosures disclosures,
            SurveysToTell surveys,
            Reviews reviews,
            SiteOverviews overviews) {
        this.equipment = equipment;
        this.disclosures = disclosures;
        this.surveys = surveys;
        this.reviews = reviews;
        this.overviews = overviews;
    }

    Table equipment(SiteView site) {
        return Table.of(
                        equipment.at(site.siteId(), ROWS),
                        List.of(
                                column("equipment_field_worker", 24, line -> Cell.of(line.worker(), line.job())),
                                column(
                                        "equipment_article",
                                        30,
                                        line -> Cell.of(Message.of("dossier_quantity", line.quantity(), line.name()))),
                                column("equipment_field_issuedOn", 14, line -> Cell.of(line.issuedOn())),
                                column("equipment_field_replaceBy", 14, line -> Cell.of(line.replaceBy())),
                                column(
                                        "term_state",
                                        18,
                                        line -> Cell.status(
                                                line.schedule() == null ? line.state() : line.schedule(), null))))
                .wholeAt("/sites/" + site.siteId() + "/equipment");
    }

    Table disclosures(SiteView site) {
        List<LocalDate> untold = surveys.untoldAt(site.siteId()).stream()
                .map(SurveyToTell::measuredOn)
                .toList();
        return Table.of(
                        disclosures.at(site.siteId(), ROWS),
                        List.of(
                                column(
                                        "disclosure_field_toldOn",
                                        20,
                                        told -> Cell.of(
                                                told.toldOn(),
                                                told.voidReason() == null
                                                        ? null
                                                        : Message.of(
                                                                "dossier_fate",
                                                                Message.of("disclosure_voided"),
                                                                told.voidReason()))),
                                column(
                                        "disclosure_field_surveyIds",
                                        26,
                                        told -> Cell.of(
                                                told.measuredOn(),
                                                told.surveyStands() ? told.verdict() : told.surveyState(),
                                                told.declared() ? Declared.OUTSIDE_RESULT : null)),
                                column("disclosure_field_method", 36, told -> Cell.of(told.method(), told.note())),
                                column("disclosure_field_workers", 18, told -> Cell.of(told.workers()))))
                .titled(
                        Message.of("site_page_disclosures"),
                        untold.isEmpty() ? null : Message.of("dossier_untold", untold))
                .wholeAt("/sites/" + site.siteId() + "/disclosures");
    }

    Table reviews(SiteView site) {
        return Table.of(
                reviews.at(site),
                List.of(
                        column(
                                "review_kind",
                                28,
                                review -> Cell.of(review.title(), review.authorityName(), review.issuedOn())
                                        .linkedTo("/directives/" + review.id())),
                        column("review_field_text", 50, review -> Cell.of(review.text())),
                        column(
                                "term_state",
                                22,
                                review -> Cell.status(
                                        review.state(),
                                        null,
                                        review.deadline() == null ? null : Message.of("task_due", review.deadline()),
                                        review.overdue() ? Schedule.OVERDUE : null))));
    }

    Table events(SiteView site) {
        return Table.of(
                        overviews.eventsAt(site.siteId(), ROWS),
                        List.of(
                                column("term_time", 18, event -> Cell.of(event.occurredAt())),
                                column(
                                        "history_event",
                                        48,
                                        event -> Cell.of(
                                                Message.of("dossier_fate", event.kind(), event.label()),
                                                event.reason())),
                                column(
                                        "history_actor",
                                        34,
                                        event -> Cell.of(event.actor(), event.actorOrganisation()))))
                .titled(Message.of("dossier_latest_first"))
                .wholeAt("/sites/" + site.siteId() + "/history")
                .onDemand();
    }
}
