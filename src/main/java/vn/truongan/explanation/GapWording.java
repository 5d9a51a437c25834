package vn.truongan.explanation;

import vn.truongan.regulation.Gap;
import vn.truongan.text.Message;

/** Why a gap keeps a point from passing, and what closes it. */
final class GapWording {

    private GapWording() {}

    static Message why(Gap gap) {
        String key = switch (gap.kind()) {
            case NO_READINGS -> "gap_no_readings";
            case SOURCE_NOT_COVERED -> "gap_source_not_covered";
            case FIELD_NOT_MEASURED -> "gap_field_not_measured";
            case NOTHING_WITH_A_LIMIT -> "gap_nothing_with_a_limit";
            case NEAR_FIELD_NEEDS_E -> "gap_near_field_needs_e";
            case NEAR_FIELD_NEEDS_H -> "gap_near_field_needs_h";
            case LOW_FREQUENCY_NEEDS_E -> "gap_low_frequency_needs_e";
            case METER_OVER_RANGE -> "gap_meter_over_range";
            case METER_FLOOR_TOO_HIGH -> "gap_meter_floor_too_high";
            case MINUTES_UNKNOWN -> "gap_minutes_unknown";
            case EQUIVALENT_LIMITS_STAY -> "gap_equivalent_limits_stay";
            case JOB_UNDECIDED -> "gap_job_undecided";
        };
        return Message.of(key, bands(gap));
    }

    static Message remedy(Gap gap) {
        return switch (gap.kind()) {
            case NO_READINGS -> Message.of("remedy_measure");
            case SOURCE_NOT_COVERED -> Message.of("remedy_cover_source", bands(gap));
            case FIELD_NOT_MEASURED, NOTHING_WITH_A_LIMIT -> Message.of("remedy_measure_field", bands(gap));
            case NEAR_FIELD_NEEDS_E, LOW_FREQUENCY_NEEDS_E -> Message.of("remedy_measure_e", bands(gap));
            case NEAR_FIELD_NEEDS_H -> Message.of("remedy_measure_h", bands(gap));
            case METER_OVER_RANGE -> Message.of("remedy_wider_range", Wording.channels(gap.channels()));
            case METER_FLOOR_TOO_HIGH -> Message.of("remedy_lower_floor", Wording.channels(gap.channels()));
            case MINUTES_UNKNOWN -> Message.of("remedy_state_minutes");
            case EQUIVALENT_LIMITS_STAY -> Message.of("remedy_equivalent", bands(gap));
            case JOB_UNDECIDED -> Message.of("remedy_settle_job");
        };
    }

    private static Message bands(Gap gap) {
        return gap.sources().isEmpty() ? Wording.bandsOf(gap.channels()) : Wording.bands(gap.sources());
    }
}
