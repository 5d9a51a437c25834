package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.intake.Import;
import vn.truongan.intake.Imports;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Stores what was read as a draft: all of it, or nothing. The caller has its turn on the site. */
@ApplicationScoped
@Transactional
public class Drafts {

    /** A survey, and whether this request made or changed it. */
    public record Outcome(UUID surveyId, boolean created) {}

    private final Session session;
    private final Surveys surveys;
    private final StoredReadings readings;
    private final Registers registers;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Drafts(
            Session session,
            Surveys surveys,
            StoredReadings readings,
            Registers registers,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.readings = readings;
        this.registers = registers;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The same fingerprint again gives the same survey without reading anything, so a retry is safe. */
    public Outcome create(Mandate mandate, Visit visit, String fingerprint, Function<Register, List<ReadFile>> reader) {
        Optional<UUID> earlier = surveys.sameUpload(mandate, fingerprint);
        if (earlier.isPresent()) {
            return new Outcome(earlier.get(), false);
        }
        Register register = registers.find(mandate.requireOpen().siteId()).withTransmittersOf(visit.measuredOn());
        List<ReadFile> files = reader.apply(register);
        List<MeasuredPoint> points = pointsOf(files.stream().map(ReadFile::read).toList());

        Survey survey = new Survey(
                mandate,
                tenant.caller().organisationId(),
                visit,
                fingerprint,
                SurveyFacts.of(register, visit),
                clock.now());
        session.persist(survey);
        files.forEach(file -> attach(survey, file));
        readings.add(survey.view().id(), points);
        mandate.drafted();
        return new Outcome(survey.view().id(), true);
    }

    /** Joins one more file to a draft, unless it has that file already. */
    public Outcome addFile(SurveyView draft, ReadFile file) {
        if (draft.source().files().stream()
                .anyMatch(earlier -> earlier.fingerprint().equals(file.fingerprint()))) {
            return new Outcome(draft.id(), false);
        }
        List<MeasuredPoint> points =
                pointsOf(List.of(new Import(readings.of(draft.id()), List.of(), List.of()), file.read()));
        attach(session.find(Survey.class, draft.id()), file);
        readings.remove(draft.id());
        readings.add(draft.id(), points);
        return new Outcome(draft.id(), true);
    }

    public SurveyView findForChange(UUID id) {
        return surveys.findForChange(id).requireDraft();
    }

    public SurveyView discard(UUID id) {
        SurveyView draft = findForChange(id);
        session.remove(session.find(Survey.class, id));
        events.record(EventKind.SURVEY_DISCARDED.of(id, draft.label()));
        return draft;
    }

    private void attach(Survey survey, ReadFile file) {
        int number = survey.add(file.summary());
        SurveyView draft = survey.view();
        session.persist(new SurveyFile(
                draft.id(),
                tenant.caller().organisationId(),
                number,
                file.upload().content()));
        events.record(EventKind.SURVEY_UPLOADED
                .of(draft.id(), draft.label())
                .with(Map.of("sha256", file.upload().sha256())));
    }

    private static List<MeasuredPoint> pointsOf(List<Import> files) {
        return (files.size() == 1 ? files.get(0) : Imports.merge(files)).points();
    }
}
