package vn.truongan.regulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Step 7: which channels make up a point's power density. Each list holds the one before it.
 *
 * @param asWritten S, and E or H where it stands in for S
 * @param harsh also the equivalents that step 9 counts
 * @param all also those that only a note counts
 */
record DailyChannels(List<MeasuredChannel> asWritten, List<MeasuredChannel> harsh, List<MeasuredChannel> all) {

    /** The annex has E measured up to this frequency and power density above it. */
    static final double POWER_DENSITY_METERS_ABOVE_MHZ = 300;

    static DailyChannels of(DailyTable table, @Nullable Zone zone, List<MeasuredChannel> channels) {
        List<MeasuredChannel> all = channels.stream()
                .filter(channel -> channel.quantity().isField() && table.appliesTo(channel.band()))
                .toList();
        Set<Band> densityBands = all.stream()
                .filter(DailyChannels::isDensity)
                .map(MeasuredChannel::band)
                .collect(Collectors.toSet());
        List<MeasuredChannel> harsh = all.stream()
                .filter(channel -> isDensity(channel)
                        || zone == Zone.FAR
                        || channel.band().toMHz() > POWER_DENSITY_METERS_ABOVE_MHZ)
                .toList();
        List<MeasuredChannel> asWritten = harsh.stream()
                .filter(channel -> isDensity(channel) || (zone != Zone.NEAR && !densityBands.contains(channel.band())))
                .toList();
        return new DailyChannels(asWritten, harsh, all);
    }

    /** The channels of a wider list that step 7 as written leaves out. */
    List<MeasuredChannel> uncounted(List<MeasuredChannel> wider) {
        Set<MeasuredChannel> counted = new HashSet<>(asWritten);
        return wider.stream().filter(channel -> !counted.contains(channel)).toList();
    }

    static boolean isDensity(MeasuredChannel channel) {
        return channel.quantity() == Quantity.S;
    }
}
