package vn.truongan.export;

import java.util.List;
import java.util.Map;
import vn.truongan.tenancy.OrganisationKind;

/** What an export holds. A test demands that every table of the database is either here or in {@link #LEFT_OUT}. */
final class ExportPlan {
    private static final Holder MEMBERS = Holder.by("organisation_id");
    private static final Holder FILER = Holder.by("filer_id");
    private static final Holder WITH_SURVEY = Holder.SURVEY.through("survey_id", "survey");

    static final List<ExportedTable> TABLES = List.of(
            ExportedTable.of("organisation", "organisation", Holder.by("id"), "id"),
            ExportedTable.of("members", "membership", MEMBERS, "name"),
            ExportedTable.of("invitations", "invitation", MEMBERS, "expires_at"),
            ExportedTable.of("api_credentials", "api_credential", MEMBERS, "created_at"),
            ExportedTable.of("decisions", "decision", MEMBERS, "decided_at"),
            ExportedTable.of("sites", "site", Holder.EMPLOYER, "search, id"),
            ExportedTable.atSites("transmitters", "transmitter", "recorded"),
            ExportedTable.atSites("points", "point", "recorded"),
            ExportedTable.of(
                    "point_transmitters", "reach", Holder.EMPLOYER.through("site_id", "site"), "site_id, point_id"),
            ExportedTable.atSites("register_changes", "register_change", "recorded"),
            ExportedTable.of("site_moves", "site_move", Holder.EMPLOYER, "moved_at"),
            ExportedTable.atSites("site_statuses", "site_status", "exposure")
                    .leavingOut(
                            "first_on",
                            "retired_on",
                            "site_search",
                            "employer_search",
                            "unprotected",
                            "fix_unmeasured",
                            "action_due_on",
                            "directive_due_on",
                            "visit_on",
                            "severity",
                            "danger",
                            "next_step",
                            "sort_name"),
            ExportedTable.atSites("status_history", "status_period", "from_on"),
            ExportedTable.of("instruments", "instrument", Holder.LAB, "recorded"),
            ExportedTable.of("column_mappings", "column_mapping", Holder.by("lab_id"), "heading"),
            ExportedTable.of("orders", "measurement_order", Holder.PARTIES, "placed_at, id"),
            // The names of a lab's files, and the rows passed over in them, may tell of its other clients.
            ExportedTable.of("surveys", "survey", Holder.SURVEY, "measured_on, id")
                    .leavingOut("source", "decisions")
                    .adding(
                            "facts ->> 'siteName' as site_name",
                            "facts ->> 'labName' as lab_name",
                            "lab_id = employer_id as declared",
                            "jsonb_path_query_array(source, '$.files[*].sha256') as files_sha256"),
            ExportedTable.of("results", "issued_result", Holder.PARTIES, "survey_id, ordinal")
                    .leavingOut("result")
                    .adding(
                            "result ->> 'point' as point",
                            "result ->> 'verdict' as verdict",
                            "cast(result ->> 'ratio' as double precision) as ratio",
                            "cast(result ->> 'allowedMinutesPerDay' as integer) as allowed_minutes_per_day",
                            "lab_id = employer_id as declared"),
            ExportedTable.of("readings", "reading", WITH_SURVEY, "survey_id, ordinal"),
            ExportedTable.of("report_numbers", "issued_report", WITH_SURVEY, "lab_id, year, serial"),
            ExportedTable.atSites("actions", "corrective_action", "opened_on")
                    .leavingOut("finding", "causes", "last_spent_step", "examined", "stage")
                    .adding(
                            ExportedTable.SITE_NAME,
                            "finding -> 'result' ->> 'point' as point",
                            "finding ->> 'surveyId' as survey_id",
                            "cast(finding ->> 'outside' as boolean) as finding_declared"),
            ExportedTable.atSites("action_plans", "action_plan", "action_id"),
            ExportedTable.atSites("action_entries", "action_entry", "recorded"),
            ExportedTable.atSites("declarations", "declaration", "recorded"),
            ExportedTable.atSites("equipment", "equipment_issue", "issued_on, id"),
            ExportedTable.atSites("disclosures", "disclosure", "told_on, id"),
            ExportedTable.atSites("reviews", "review", "recorded"),
            ExportedTable.atSites("review_messages", "review_message", "sent_at"),
            ExportedTable.atSites("attachments", "attachment", "added_at, id"),
            ExportedTable.of("yearly_reports", "filing", FILER, "year, province, number"),
            ExportedTable.of("events", "event", MEMBERS, "id"));

    static final List<ExportedFiles> FILES = List.of(
            new ExportedFiles("survey_reports", "issued_report", WITH_SURVEY, "survey_id", """
                    serial || '-' || year || '-MTLD'
                        || (select case when state = 'ISSUED' then '' else '-het-hieu-luc' end from survey where id = t.survey_id)
                        || '.pdf'
                    """, "pdf"),
            new ExportedFiles(
                    "reasoning",
                    "issued_result",
                    Holder.PARTIES,
                    "survey_id",
                    "ordinal || '.json'",
                    "convert_to(cast(result as text), 'UTF8')"),
            new ExportedFiles(
                    "original_files",
                    "survey_file",
                    Holder.by("lab_id"),
                    "survey_id || '_' || number",
                    "(select source -> 'files' -> (t.number - 1) ->> 'name' from survey where id = t.survey_id)",
                    "content"),
            // The first byte tells the three formats that are taken apart.
            new ExportedFiles(
                    "certificates",
                    "certificate_file",
                    Holder.LAB,
                    "calibration_id",
                    "case get_byte(content, 0) when 37 then 'scan.pdf' when 137 then 'scan.png' else 'scan.jpg' end",
                    "content"),
            new ExportedFiles("attached_files", "attachment", Holder.EMPLOYER, "id", "name", "content"),
            new ExportedFiles(
                    "yearly_pdf", "filing", FILER, "id", "concat_ws('-', year, province, number) || '.pdf'", "pdf"),
            new ExportedFiles(
                    "yearly_xlsx", "filing", FILER, "id", "concat_ws('-', year, province, number) || '.xlsx'", "xlsx"));

    /** Each with the reason why. */
    static final Map<String, String> LEFT_OUT = Map.ofEntries(
            Map.entry("flyway_schema_history", "The database's own"),
            Map.entry("jurisdiction", "An authority's"),
            Map.entry("internal_note", "An authority's"),
            Map.entry("dossier_visit", "An authority's; the employer has each visit among its events"),
            Map.entry("survey_trait", "Derived from the readings, for authorities"),
            Map.entry("repeated_digest", "Derived from those"),
            Map.entry("tally", "Derived from the statuses"),
            Map.entry("untold_survey", "Derived from surveys and disclosures"),
            Map.entry("report_check", "The hashes of secret codes, with copies of what the surveys say"),
            Map.entry("calendar_feed", "The hashes of secret addresses"),
            Map.entry("held_upload", "Uploads that still wait for an answer, and are no record yet"),
            Map.entry("held_file", "The files of those"),
            Map.entry("register_import", "A preview; what it changed is in the register and the events"),
            Map.entry("import_line", "The lines of that preview"),
            Map.entry("notice", "Derived from events and due dates"),
            Map.entry("notice_read", "A person's, not the organisation's"),
            Map.entry("recipient", "A person's, not the organisation's"),
            Map.entry("reminder", "Derived from due dates"),
            Map.entry("reminder_round", "A job's bookmark"),
            Map.entry("unannounced_event", "A queue"),
            Map.entry("outbox", "A queue"));

    private ExportPlan() {}

    static List<ExportedTable> tablesOf(OrganisationKind kind) {
        return TABLES.stream()
                .filter(table -> table.holder().conditionFor(kind).isPresent())
                .toList();
    }

    static List<ExportedFiles> filesOf(OrganisationKind kind) {
        return FILES.stream()
                .filter(files -> files.holder().conditionFor(kind).isPresent())
                .toList();
    }
}
