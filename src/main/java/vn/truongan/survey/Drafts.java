package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.instrument.Instruments;
import vn.truongan.intake.Import;
import vn.truongan.intake.ReadOptions;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.order.OrderView;
import vn.truongan.order.Ordering;
import vn.truongan.order.Orders;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.storage.Hashes;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Makes a draft of a lab's file: all of it, or nothing. */
@ApplicationScoped
@Transactional
public class Drafts {

    /** The regulation came into force on this day. */
    private static final LocalDate EARLIEST_MEASUREMENT = LocalDate.of(2016, 12, 1);

    public record Outcome(UUID surveyId, boolean created) {}

    private final Session session;
    private final Surveys surveys;
    private final StoredReadings readings;
    private final Orders orders;
    private final Ordering ordering;
    private final Registers registers;
    private final Instruments instruments;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Drafts(
            Session session,
            Surveys surveys,
            StoredReadings readings,
            Orders orders,
            Ordering ordering,
            Registers registers,
            Instruments instruments,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.readings = readings;
        this.orders = orders;
        this.ordering = ordering;
        this.registers = registers;
        this.instruments = instruments;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The same bytes and parameters again give the same survey, so a retry is safe. */
    public Outcome upload(UUID orderId, Fields fields, Upload upload) {
        OrderView order = orders.findForChange(orderId);
        Caller lab = tenant.caller().requireWriter(OrganisationKind.LAB);
        LocalDate measuredOn = fields.date("measuredOn", EARLIEST_MEASUREMENT, clock.today());
        Optional<InstrumentView> chosen = fields.oneOf("instrumentId", instruments.all(), InstrumentView::id);
        if (upload.content().length == 0) {
            fields.reject("file", Message.of("survey_no_file"));
        }
        InstrumentView instrument = fields.checked(chosen).orElseThrow();

        Map<String, String> parameters = new TreeMap<>(Map.of("measuredOn", measuredOn.toString()));
        ReadOptions options = ReadOptions.parse(name -> parameters.computeIfAbsent(name, fields::optional));
        String fingerprint = Hashes.of(Hashes.of(upload.content()) + instrument.id() + parameters);
        Optional<UUID> earlier = surveys.sameUpload(orderId, fingerprint);
        if (earlier.isPresent()) {
            return new Outcome(earlier.get(), false);
        }

        order.requireOpen();
        Register register = registers.find(order.siteId());
        Import read = ReadingFiles.read(upload.content(), options.withTransmitterBands(bandsByPoint(register)));
        SurveyFacts facts = SurveyFacts.of(register, lab.organisationName(), instrument);
        Survey survey = new Survey(order, measuredOn, fingerprint, SurveySource.of(upload, read), facts, clock.now());
        SurveyView draft = survey.view();
        session.persist(survey);
        session.persist(new SurveyFile(draft.id(), lab.organisationId(), upload.content()));
        readings.add(draft.id(), read.points());
        ordering.accept(order);
        events.record(EventKind.SURVEY_UPLOADED
                .of(draft.id(), draft.label())
                .with(draft.source().sha256()));
        return new Outcome(draft.id(), true);
    }

    public SurveyView discard(UUID id) {
        SurveyView draft = surveys.findForChange(id);
        if (!draft.isDraft()) {
            throw Refusal.conflict(Message.of("survey_not_a_draft"));
        }
        session.remove(session.find(Survey.class, id));
        events.record(EventKind.SURVEY_DISCARDED.of(id, draft.label()));
        return draft;
    }

    /** The original file, which only its lab may have. */
    byte[] original(UUID id) {
        SurveyView survey = surveys.find(id);
        if (!tenant.caller().is(OrganisationKind.LAB)) {
            throw Refusal.notFound();
        }
        return session.find(SurveyFile.class, survey.id()).content();
    }

    private static Function<String, List<Band>> bandsByPoint(Register register) {
        Map<String, PointView> points = register.pointsByKey();
        return name -> Optional.ofNullable(points.get(Names.key(name)))
                .map(PointView::sources)
                .orElse(List.of());
    }
}
