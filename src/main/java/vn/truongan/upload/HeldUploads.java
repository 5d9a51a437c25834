package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.FoundColumn;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Registers;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.survey.Mandate;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Mandates;
import vn.truongan.survey.Visit;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Asks what some files leave open, and makes the draft once that is answered. */
@ApplicationScoped
@Transactional
public class HeldUploads {

    private static final Duration KEPT = Duration.ofDays(1);
    private static final String MANDATE =
            "select coalesce(h.orderId, h.siteId), h.orderId is not null from HeldUpload h";

    /** The questions on a held upload. Once it has become a survey there are none. */
    public record Questionnaire(
            MandateRef mandate,
            Message title,
            List<String> pointNames,
            List<FileQuestions> files,
            @Nullable UUID surveyId) {}

    private final Session session;
    private final Lists lists;
    private final Uploads uploads;
    private final Registers registers;
    private final ColumnMappings mappings;
    private final Tenant tenant;
    private final PortalClock clock;
    private final Mandates mandates;

    HeldUploads(
            Session session,
            Lists lists,
            Uploads uploads,
            Registers registers,
            ColumnMappings mappings,
            Tenant tenant,
            PortalClock clock,
            Mandates mandates) {
        this.session = session;
        this.lists = lists;
        this.uploads = uploads;
        this.registers = registers;
        this.mappings = mappings;
        this.tenant = tenant;
        this.clock = clock;
        this.mandates = mandates;
    }

    /** Keeps refused files if answers could help them; otherwise keeps nothing. */
    public Optional<UUID> holdIfAnswerable(MandateRef ref, Fields fields, List<Upload> files) {
        Mandate mandate = mandates.take(ref).requireOpen();
        Visit visit = mandate.readVisit(fields);
        UploadReader reader = new UploadReader(
                visit,
                registers.find(mandate.siteId()).withTransmittersOf(visit.measuredOn()),
                Mapping.of(mappings.all()),
                fields);
        if (examine(reader, files).stream().noneMatch(FileQuestions::canBeAnswered)) {
            return Optional.empty();
        }
        session.createNativeMutationQuery("delete from held_upload where held_at < :limit")
                .setParameter("limit", clock.now().minus(KEPT))
                .executeUpdate();
        HeldUpload held = new HeldUpload(tenant.caller().organisationId(), ref, visit, files, clock.now());
        session.persist(held);
        return Optional.of(held.id());
    }

    public Questionnaire questions(UUID id, Fields answers) {
        HeldUpload held = take(id);
        Mandate mandate = mandates.take(held.mandate());
        if (held.surveyId().isPresent()) {
            return new Questionnaire(
                    mandate.ref(),
                    mandate.title(),
                    List.of(),
                    List.of(),
                    held.surveyId().get());
        }
        Register register = registers.find(mandate.requireOpen().siteId());
        List<Upload> files = held.files();
        Mapping mapping = mapping(files, answers, (heading, role) -> {});
        UploadReader reader = new UploadReader(mandate.asNow(held.visit()), register, mapping, answers);
        return new Questionnaire(
                mandate.ref(),
                mandate.title(),
                register.points().stream().map(PointView::name).toList(),
                examine(reader, files),
                null);
    }

    /** The mapping is remembered only if the files then read. */
    public UUID answer(UUID id, Fields answers) {
        HeldUpload held = take(id);
        if (held.surveyId().isEmpty()) {
            List<Upload> files = held.files();
            Mapping mapping = mapping(files, answers, mappings::remember);
            Mandate mandate = mandates.take(held.mandate());
            held.became(uploads.upload(mandate, mandate.asNow(held.visit()), answers, files, mapping)
                    .surveyId());
        }
        return held.surveyId().orElseThrow();
    }

    private HeldUpload take(UUID id) {
        Condition own = Condition.of("h.id = :id", "id", id)
                .and("h.labId = :lab", "lab", tenant.caller().organisationId());
        // Only the mandate is read before the turn comes: a second click may change the rest meanwhile.
        mandates.take(lists.one(MandateRef.class, MANDATE, own).orElseThrow(Refusal::notFound));
        return session.find(HeldUpload.class, id);
    }

    private static List<FileQuestions> examine(UploadReader reader, List<Upload> files) {
        return IntStream.range(0, files.size())
                .mapToObj(i -> FileQuestions.of(reader, files.get(i), i + 1))
                .toList();
    }

    /** The remembered mapping with the roles chosen on the page. Those worth remembering are also handed over. */
    private Mapping mapping(List<Upload> files, Fields answers, BiConsumer<String, ColumnRole> toRemember) {
        Map<Integer, Map<String, ColumnRole>> chosen = new HashMap<>();
        for (int number = 1; number <= files.size(); number++) {
            Map<String, ColumnRole> ofFile = chosen.computeIfAbsent(number, file -> new HashMap<>());
            List<FoundColumn> columns = Mapping.columnsOf(files.get(number - 1));
            for (int i = 0; i < columns.size(); i++) {
                FoundColumn column = columns.get(i);
                chosenRole(answers, FileQuestions.columnField(number, i), column)
                        .ifPresent(role -> {
                            ofFile.put(column.heading(), role);
                            if (Mapping.isLasting(column)) {
                                toRemember.accept(column.heading(), role);
                            }
                        });
            }
        }
        return new Mapping(mappings.all(), chosen);
    }

    /** Leaving a recognised column as it is says nothing new, except that its durations are minutes. */
    private static Optional<ColumnRole> chosenRole(Fields answers, String field, FoundColumn column) {
        return answers.has(field)
                ? answers.oneOf(field, List.of(ColumnRole.values()), ColumnRole::name)
                        .filter(role -> role != column.role() || role == ColumnRole.MINUTES_PER_DAY)
                : Optional.empty();
    }
}
