package vn.truongan.explanation;

import static java.util.Objects.requireNonNull;

import vn.truongan.regulation.Note;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** The notes and warnings, a sentence or two each. */
final class NoteWording {

    private NoteWording() {}

    static Message of(Note note) {
        Message bands = Wording.bandsOf(note.channels());
        return switch (note.kind()) {
            case READINGS_DISAGREE -> disagreement(note, bands);
            case OVER_THE_LIMIT_BY_ITSELF ->
                Message.of("note_over_the_limit_by_itself", Wording.channels(note.channels()));
            case H_NOT_MEASURED -> Message.of("note_h_not_measured", bands);
            case EQUIVALENT_WOULD_LIMIT_STAY ->
                Message.of(
                        "note_equivalent_would_limit_stay",
                        bands,
                        Wording.densityAbove(requireNonNull(note.value()), requireNonNull(note.limit())),
                        StayWording.allowing(requireNonNull(note.minutes())));
            case FEWER_THAN_THREE_HEIGHTS -> Message.of("note_fewer_than_three_heights", bands);
            case SHORT_LOG -> Message.of("note_short_log", bands);
            case OVERLAPPING_BANDS_ADDED -> Message.of("note_overlapping_bands_added", bands);
            case NO_LIMIT -> Message.of("note_no_limit", Wording.channels(note.channels()));
            case LONG_SHIFT -> Message.of("note_long_shift", Wording.minutes(requireNonNull(note.minutes())));
            case WITHIN_UNCERTAINTY ->
                Message.of("note_within_uncertainty", Rounding.round(requireNonNull(note.value()), 2));
        };
    }

    private static Message disagreement(Note note, Message bands) {
        Rounding shown =
                Rounding.of(requireNonNull(note.value()), Rounding.FEW_DIGITS, requireNonNull(note.limit()), true);
        return Message.of(
                "note_readings_disagree",
                bands,
                Wording.amount(shown.value(), Unit.V_PER_M),
                Wording.amount(shown.limit(), Unit.V_PER_M));
    }
}
