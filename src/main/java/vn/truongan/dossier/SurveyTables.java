package vn.truongan.dossier;

import static java.util.Objects.requireNonNull;
import static vn.truongan.dossier.Table.column;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.SiteView;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.survey.Report;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.text.Message;

@ApplicationScoped
class SurveyTables {
    private static final Paging SURVEYS = Paging.first(20);
    private static final Paging POINTS = Paging.first(200);
    private static final int READINGS = 150;

    private final Surveys surveys;
    private final Reports reports;

    SurveyTables(Surveys surveys, Reports reports) {
        this.surveys = surveys;
        this.reports = reports;
    }

    /** A list of them all, then the results and readings of each, also of those that no longer stand. */
    List<Table> at(SiteView site) {
        Slice<SurveyView> latest = surveys.issuedAt(site.siteId(), SURVEYS);
        List<Table> tables = new ArrayList<>(List.of(list(latest)));
        for (Reports.Extract extract : reports.extractsOf(latest.items(), READINGS)) {
            tables.add(results(extract.survey(), extract.lines()));
            tables.add(readings(extract.survey(), extract.readings()));
        }
        return tables;
    }

    private static Table list(Slice<SurveyView> surveys) {
        return Table.of(
                        surveys,
                        List.of(
                                column(
                                        "term_measured_on",
                                        16,
                                        survey -> Cell.of(survey.measuredOn()).linkedTo("/surveys/" + survey.id())),
                                column(
                                        "term_lab",
                                        28,
                                        survey -> Cell.of(survey.facts().labName())),
                                column(
                                        "term_verdict",
                                        24,
                                        survey -> survey.stands()
                                                ? Cell.status(requireNonNull(survey.verdict()), survey.declared())
                                                : Cell.status(
                                                        survey.state(),
                                                        survey.declared(),
                                                        Message.of(
                                                                "dossier_had_verdict",
                                                                requireNonNull(survey.verdict())))),
                                column("dossier_revisions", 32, survey -> Cell.of(fate(survey), revision(survey)))))
                .wholeAt("/surveys");
    }

    private static Table results(SurveyView survey, List<Report.Line> lines) {
        return Table.of(
                        Slice.of(lines, POINTS),
                        List.of(
                                column(
                                        "term_point",
                                        30,
                                        line -> Cell.of(line.result().point())),
                                column(
                                        "term_verdict",
                                        20,
                                        line -> Cell.status(line.result().verdict(), null)),
                                column(
                                        "term_reason",
                                        50,
                                        line -> Cell.of(line.explanation().summary()))))
                .titled(
                        Message.of("dossier_results", name(survey)),
                        survey.declared(),
                        survey.stands() ? null : fate(survey),
                        revision(survey))
                .wholeAt("/surveys/" + survey.id())
                .onDemand();
    }

    private static Table readings(SurveyView survey, Slice<Reports.Row> rows) {
        return Table.of(
                        rows,
                        List.of(
                                column(
                                        "term_point",
                                        34,
                                        row -> Cell.of(row.point().name())),
                                column(
                                        "dossier_position",
                                        15,
                                        row -> Cell.of(
                                                row.position(), row.reading().time())),
                                column(
                                        "term_quantity",
                                        21,
                                        row -> Cell.of(row.reading().quantity())),
                                column("term_frequency", 15, row -> Cell.of(row.frequency())),
                                column("term_value", 15, row -> Cell.of(row.value()))))
                .titled(Message.of("dossier_readings", name(survey)), survey.declared())
                .wholeAt("/surveys/" + survey.id() + "/readings")
                .onDemand();
    }

    private static Message name(SurveyView survey) {
        return survey.stands()
                ? Message.of("verbatim", survey.measuredOn())
                : Message.of("dossier_set_aside", survey.measuredOn(), survey.stateInWords());
    }

    private static Message fate(SurveyView survey) {
        if (survey.withdrawalReason() != null) {
            return Message.of("dossier_fate", survey.stateInWords(), survey.withdrawalReason());
        }
        return survey.stateInWords();
    }

    private static @Nullable Message revision(SurveyView survey) {
        return survey.revisionReason() == null ? null : Message.of("survey_revises", survey.revisionReason());
    }
}
