package vn.truongan.survey;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.Inbox;
import vn.truongan.order.OrderState;
import vn.truongan.order.OrderView;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.DueDates;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/** A lab measures at an employer's request, with an instrument of its own, and the order follows the survey. */
record OrderMandate(
        OrderView order, Inbox inbox, Instruments instruments, EventLog events, String labName, LocalDate today)
        implements Mandate {
    @Override
    public UUID employerId() {
        return order.employerId();
    }

    @Override
    public UUID siteId() {
        return order.siteId();
    }

    @Override
    public MandateRef ref() {
        return MandateRef.order(order.id());
    }

    @Override
    public Message title() {
        return Message.of("order_title", order.siteName());
    }

    @Override
    public Optional<Message> whyClosed() {
        return order.state().isOpen() ? Optional.empty() : Optional.of(Message.of("order_closed", order.state()));
    }

    @Override
    public @Nullable String revisionReason() {
        return order.state() == OrderState.REVISING ? order.reason() : null;
    }

    @Override
    public Visit readVisit(Fields fields) {
        LocalDate measuredOn = Visit.readDate(fields, today);
        Optional<InstrumentView> instrument = fields.oneOf("instrumentId", instruments.all(), InstrumentView::id);
        return new Visit(measuredOn, labName, fields.checked(instrument).orElseThrow(), null);
    }

    @Override
    public Visit asNow(Visit visit) {
        return new Visit(
                visit.measuredOn(),
                visit.labName(),
                instruments.find(requireNonNull(visit.instrument()).id()),
                null);
    }

    @Override
    public List<Message> warnings(SurveyView draft, Map<UUID, Verdict> verdicts) {
        return List.of();
    }

    @Override
    public void drafted() {
        inbox.accept(order.id());
    }

    @Override
    public EventKind issue(SurveyView draft, List<Upload> papers) {
        inbox.complete(order);
        return EventKind.SURVEY_ISSUED;
    }

    /** An open order shows today's register, which a former lab must not be able to open for ever. */
    @Override
    public void withdrawn(SurveyView survey) {
        LocalDate issuedOn = LocalDate.ofInstant(requireNonNull(survey.issuedAt()), Formats.VIETNAM);
        if (order.state().isOpen() || !DueDates.byLaw(issuedOn).isBefore(today)) {
            inbox.reopen(order);
        }
    }

    @Override
    public void record(Change change) {
        events.record(change);
        events.record(order, change);
    }
}
