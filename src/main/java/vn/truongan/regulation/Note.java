package vn.truongan.regulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something worth knowing that changes no verdict. Each kind says which figures it carries. */
public record Note(
        Kind kind,
        List<Channel> channels,
        @Nullable Double value,
        @Nullable Double limit,
        @Nullable Integer minutes) {

    public enum Kind {
        /** An S reading has no limit, yet its equivalent E, the value, is over the E limit. Both are in V/m. */
        READINGS_DISAGREE,
        /** A log is over the limit by itself, and passes only since its last sample is held through a longer one. */
        OVER_THE_LIMIT_BY_ITSELF,
        H_NOT_MEASURED,
        /** Counting every equivalent gives the value, in W/m², which is over the limit and allows only the minutes. */
        EQUIVALENT_WOULD_LIMIT_STAY,
        FEWER_THAN_THREE_HEIGHTS,
        SHORT_LOG,
        OVERLAPPING_BANDS_ADDED,
        NO_LIMIT,
        /** The minutes are more than a full day. */
        LONG_SHIFT,
        /** The value is the lab's uncertainty, in dB. */
        WITHIN_UNCERTAINTY
    }

    /** A note if there are any such channels. */
    static Stream<Note> at(Kind kind, Stream<MeasuredChannel> concerned) {
        List<Channel> channels = MeasuredChannel.channelsOf(concerned);
        return channels.isEmpty() ? Stream.empty() : Stream.of(new Note(kind, channels, null, null, null));
    }
}
