package vn.truongan.dossier;

import static vn.truongan.dossier.Table.column;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.declaration.DeclarationView;
import vn.truongan.overview.SiteSnapshot;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.TransmitterView;
import vn.truongan.status.Declared;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.status.Situation;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;

/** What is at the site, and what the employer has declared or attached. */
final class RegisterTables {
    private RegisterTables() {}

    static Table transmitters(Register register) {
        return Table.of(
                        register.transmitters(),
                        List.of(
                                column(
                                        "term_transmitters",
                                        38,
                                        transmitter -> Cell.of(transmitter.name(), transmitter.kind())),
                                column("term_frequency", 20, transmitter -> Cell.of(transmitter.frequency())),
                                column(
                                        "dossier_power",
                                        14,
                                        transmitter ->
                                                Cell.of(Message.of("transmitter_watts", transmitter.powerWatts()))),
                                column("term_state", 28, RegisterTables::use)))
                .titled(Message.of("term_transmitters"));
    }

    static Table points(SiteSnapshot now) {
        String site = "/sites/" + now.state().site().siteId();
        return Table.of(
                        now.state().worstFirst(),
                        List.of(
                                column(
                                        "term_point",
                                        30,
                                        state -> work(state.point())
                                                .linkedTo(site + "/points/"
                                                        + state.point().id())),
                                column(
                                        "term_exposure",
                                        20,
                                        state -> Cell.status(
                                                Situation.of(
                                                        state.exposure(), Schedule.ofAny(state.dueOn(), now.day())),
                                                state.declared())),
                                column("term_reason", 36, state -> Cell.of(state.reason())),
                                column("term_next_due", 14, state -> Cell.of(state.dueOn()))))
                .titled(Message.of("term_points"));
    }

    static Table declarations(List<DeclarationView> declarations, boolean canReject) {
        return Table.of(
                declarations,
                List.of(
                        column("history_record", 28, made -> Cell.of(made.label(), made.kind())),
                        column(
                                "term_reason",
                                36,
                                made -> Cell.of(
                                        made.reason(),
                                        made.limits().stream()
                                                .map(limit -> Message.of(
                                                        "restriction_line", limit.point(), limit.minutesPerDay()))
                                                .toArray())),
                        column("history_actor", 16, made -> Cell.of(made.madeOn(), made.madeBy())),
                        column(
                                "term_state",
                                20,
                                made -> canReject && made.stands()
                                        ? Cell.of(Message.of("rejection_title"))
                                                .linkedTo("/declarations/" + made.id() + "/reject")
                                        : Cell.status(made.state(), null, made.endedOn(), made.rejection()))));
    }

    static Table files(Slice<AttachmentView> files) {
        return Table.of(
                files,
                List.of(
                        column(
                                "document_field_file",
                                46,
                                file -> Cell.of(file.name(), file.note()).linkedTo("/attachments/" + file.id())),
                        column("attachment_purpose", 28, file -> Cell.of(file.purpose())),
                        column("attachment_added_by", 26, file -> Cell.of(file.addedBy(), file.addedAt()))));
    }

    private static Cell use(TransmitterView transmitter) {
        if (transmitter.retiredOn() != null) {
            return Cell.status(Exposure.INACTIVE, Declared.RETIREMENT, transmitter.retiredOn());
        }
        return Cell.of(
                Message.of("dossier_in_use"),
                transmitter.inServiceOn() == null ? null : Message.of("dossier_since", transmitter.inServiceOn()));
    }

    private static Cell work(PointView point) {
        Stream<@Nullable Object> facts = Stream.of(
                point.minutesPerDay() == null ? null : Message.of("point_minutes", point.minutesPerDay()),
                point.workers() == null ? null : Message.of("point_workers", point.workers()),
                point.job(),
                point.zone());
        return Cell.of(
                point.name(),
                facts.filter(Objects::nonNull).toList(),
                point.transmitters().isEmpty() ? null : Message.of("point_reached_by", point.transmitterNames()));
    }
}
