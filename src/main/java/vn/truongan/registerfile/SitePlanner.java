package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Problems;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointDetails;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterEdit;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteDetails;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterDetails;
import vn.truongan.site.TransmitterKind;
import vn.truongan.text.Message;

/** Works out what a file's rows do at one site. */
final class SitePlanner {

    private final Draft site;
    private final @Nullable SiteView registered;
    private final LocalDate today;
    private final Problems problems;
    private final Drafts transmitters;
    private final Drafts points;
    private final Links links;
    private final Comparer comparer;

    /** A name that a point has now is not free, even if the file renames that point. */
    private final Map<String, UUID> pointsByKey = new HashMap<>();

    /** A new site has no register. */
    SitePlanner(Draft site, @Nullable Register register, LocalDate today, Problems problems) {
        this.site = site;
        this.registered = register == null ? null : register.site();
        this.today = today;
        this.problems = problems;
        this.transmitters = new Drafts(RegisterPart.TRANSMITTER, problems);
        this.points = new Drafts(RegisterPart.POINT, problems);
        this.links = new Links(transmitters, problems);
        this.comparer = new Comparer(site, links, problems);
        if (register != null) {
            register.transmitters()
                    .forEach(view -> transmitters.include(view.id(), RecordValues.of(view), view.isRetired()));
            register.points().forEach(view -> points.include(view.id(), RecordValues.of(view), view.isRetired()));
            register.pointsByKey().forEach((key, view) -> pointsByKey.put(key, view.id()));
        }
    }

    SitePlan plan(List<RegisterRow> rows) {
        // A row with an id may rename a record, which other rows then find by its new name.
        rows.stream()
                .sorted(Comparator.comparing(row -> !hasId(row.transmitter()) && !hasId(row.point())))
                .forEach(this::match);
        Optional<SiteDetails> edited = site.mentions().isEmpty()
                ? Optional.empty()
                : comparer.compare(site, site.edited(), Set.of(), SiteDetails::read);
        Map<UUID, TransmitterDetails> sources = edits(transmitters, this::transmitter);
        Map<UUID, PointDetails> places = edits(points, this::point);
        RegisterEdit edit = edited.or(() -> Optional.ofNullable(registered)
                        .filter(view -> !sources.isEmpty() || !places.isEmpty())
                        .map(SiteView::details))
                .map(details -> new RegisterEdit(site.id(), details, sources, places))
                .orElse(null);
        return new SitePlan(registered, edit, comparer.retirements(), comparer.changes());
    }

    private void match(RegisterRow row) {
        Optional<Draft> transmitter =
                Optional.ofNullable(row.transmitter()).flatMap(mention -> transmitters.describe(mention, any -> true));
        Optional<Draft> point =
                Optional.ofNullable(row.point()).flatMap(mention -> points.describe(mention, any -> true));
        transmitter.ifPresent(draft -> refuseTwins(draft, row));
        if (transmitter.isPresent() && point.isPresent() && !row.site().header().has(RegisterColumn.REACHED_BY)) {
            links.noteOnOneRow(transmitter.get(), point.get());
        }
    }

    /** Two alike rows in a list of transmitters are likely two machines, and must not become one. */
    private void refuseTwins(Draft transmitter, RegisterRow row) {
        Mention mention = requireNonNull(row.transmitter());
        Mention first = transmitter.mentions().get(0);
        if (transmitter.mentions().size() > 1
                && first.header().equals(mention.header())
                && !mention.header().names(RegisterPart.POINT)) {
            mention.refuse(
                    RegisterColumn.TRANSMITTER_NAME,
                    Message.of("import_transmitter_twice", transmitter.name(), Integer.toString(first.row())),
                    problems);
        }
    }

    private Optional<TransmitterDetails> transmitter(Draft draft) {
        Map<RegisterColumn, Object> values = draft.edited();
        Set<Caution> remarks = EnumSet.noneOf(Caution.class);
        if (draft.stated(RegisterColumn.FREQUENCY) == null
                && draft.isNew()
                && values.get(RegisterColumn.KIND) instanceof TransmitterKind kind) {
            kind.soleFrequency().ifPresent(typical -> {
                values.put(RegisterColumn.FREQUENCY, typical);
                remarks.add(Caution.TYPICAL_FREQUENCY);
            });
        }
        if (draft.registered().get(RegisterColumn.FREQUENCY) instanceof Band band
                && statesOnlyTheStartOf(band, draft)) {
            values.put(RegisterColumn.FREQUENCY, band);
        }
        return comparer.compare(draft, values, remarks, fields -> TransmitterDetails.read(fields, today));
    }

    /** Taking the column of upper ends out of an export must not narrow every band. */
    private static boolean statesOnlyTheStartOf(Band band, Draft draft) {
        return draft.source(RegisterColumn.FREQUENCY)
                        .filter(mention -> !mention.header().has(RegisterColumn.FREQUENCY_TO))
                        .isPresent()
                && RecordValues.same(draft.stated(RegisterColumn.FREQUENCY), Band.at(band.fromMHz()));
    }

    private Optional<PointDetails> point(Draft draft) {
        Map<RegisterColumn, Object> values = draft.edited();
        Set<UUID> reaching = links.of(draft);
        values.put(RegisterColumn.REACHED_BY, reaching);
        String name = requireNonNull(values.get(RegisterColumn.POINT_NAME)).toString();
        if (!pointsByKey.computeIfAbsent(Names.key(name), free -> draft.id()).equals(draft.id())) {
            draft.refuse(RegisterColumn.POINT_NAME, Message.of("point_name_taken", name), problems);
        }
        Set<Caution> remarks = draft.isNew() && reaching.isEmpty() ? Set.of(Caution.UNREACHED) : Set.of();
        return comparer.compare(draft, values, remarks, fields -> PointDetails.read(fields, "", reaching));
    }

    private static <D> Map<UUID, D> edits(Drafts drafts, Function<Draft, Optional<D>> comparison) {
        Map<UUID, D> edits = new LinkedHashMap<>();
        drafts.mentioned()
                .forEach(draft -> comparison.apply(draft).ifPresent(details -> edits.put(draft.id(), details)));
        return edits;
    }

    private static boolean hasId(@Nullable Mention mention) {
        return mention != null && mention.id() != null;
    }
}
