package vn.truongan.survey;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.Attachments;
import vn.truongan.attachment.Purpose;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.SiteView;
import vn.truongan.text.Message;

/** An employer enters what a lab that is not on the portal found at its site. That lab's report is the evidence. */
record EntryMandate(
        SiteView site, Attachments attachments, EntryWarnings entryWarnings, EventLog events, LocalDate today)
        implements Mandate {
    private static final int MAX_REPORT_FILES = 30;

    @Override
    public UUID employerId() {
        return site.employerId();
    }

    @Override
    public UUID siteId() {
        return site.siteId();
    }

    @Override
    public MandateRef ref() {
        return MandateRef.ownSite(site.siteId());
    }

    @Override
    public Message title() {
        return Message.of("verbatim", site.name());
    }

    @Override
    public Optional<Message> whyClosed() {
        return site.isRetired() ? Optional.of(Message.of("site_is_retired", site.name())) : Optional.empty();
    }

    /** An entry is mended by withdrawing it and entering another. */
    @Override
    public @Nullable String revisionReason() {
        return null;
    }

    @Override
    public Visit readVisit(Fields fields) {
        String labName = fields.text("labName", 200);
        String reportNumber = fields.text("reportNumber", 60);
        return fields.checked(new Visit(Visit.readDate(fields, today), labName, null, reportNumber));
    }

    @Override
    public Visit asNow(Visit visit) {
        return visit;
    }

    @Override
    public List<Message> warnings(SurveyView draft, Map<UUID, Verdict> verdicts) {
        return entryWarnings.about(draft, verdicts);
    }

    @Override
    public void drafted() {}

    /** The report comes only with this step, so a draft has no file that an authority could read or a discard leave. */
    @Override
    public EventKind issue(SurveyView draft, List<Upload> papers) {
        Fields fields = Fields.of(Map.of());
        if (papers.isEmpty()) {
            fields.reject("file", Message.of("outside_report_required"));
        } else if (papers.size() > MAX_REPORT_FILES) {
            fields.reject("file", Message.of("outside_report_too_many_files", MAX_REPORT_FILES));
        }
        Attachments.check(fields, papers);
        fields.check();
        attachments.add(
                site,
                Purpose.OUTSIDE_REPORT,
                draft.id(),
                papers,
                draft.facts().labName() + " · " + draft.facts().reportNumber());
        return EventKind.OUTSIDE_RESULT_ENTERED;
    }

    @Override
    public void withdrawn(SurveyView survey) {}

    @Override
    public void record(Change change) {
        events.record(site, change);
    }
}
