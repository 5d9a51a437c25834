package vn.truongan.regulation;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something missing that keeps a point from passing. Supplying it settles the verdict.
 *
 * @param channels the readings concerned
 * @param sources the transmitters' bands concerned
 */
public record Gap(Kind kind, List<Channel> channels, List<Band> sources) {

    public enum Kind {
        NO_READINGS,
        /** No E, H or S reading with a limit covers a registered transmitter. */
        SOURCE_NOT_COVERED,
        /** A field or peak reading overlaps no E, H or S reading with a limit. */
        FIELD_NOT_MEASURED,
        /** A current or SAR reading overlaps no reading with a limit. */
        NOTHING_WITH_A_LIMIT,
        NEAR_FIELD_NEEDS_E,
        NEAR_FIELD_NEEDS_H,
        LOW_FREQUENCY_NEEDS_E,
        METER_OVER_RANGE,
        /** A "&lt; x" reading passes at 0 and fails at x. */
        METER_FLOOR_TOO_HIGH,
        MINUTES_UNKNOWN,
        /** E or H implies a shorter stay than the power density that was counted. */
        EQUIVALENT_LIMITS_STAY,
        /** The doubt lies at another point of the same job. */
        JOB_UNDECIDED;

        /** The others only account for a check or a daily time that is inconclusive by itself. */
        boolean barsAnyPass() {
            return switch (this) {
                case METER_OVER_RANGE, METER_FLOOR_TOO_HIGH, MINUTES_UNKNOWN, EQUIVALENT_LIMITS_STAY, JOB_UNDECIDED ->
                    false;
                default -> true;
            };
        }
    }

    static Gap of(Kind kind) {
        return new Gap(kind, List.of(), List.of());
    }

    /** A gap if there are any such channels. */
    static Stream<Gap> at(Kind kind, Stream<MeasuredChannel> concerned) {
        List<Channel> channels = MeasuredChannel.channelsOf(concerned);
        return channels.isEmpty() ? Stream.empty() : Stream.of(new Gap(kind, channels, List.of()));
    }
}
