package vn.truongan.regulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The readings of one channel, sorted into spot readings and the samples of a log. */
final class ChannelReadings {

    final Channel channel;
    final List<Reading> spots = new ArrayList<>();
    final List<Reading> samples = new ArrayList<>();
    final Set<Bound> bounds = EnumSet.noneOf(Bound.class);
    final Set<Unit> units = EnumSet.noneOf(Unit.class);

    private ChannelReadings(Channel channel) {
        this.channel = channel;
    }

    /** In order of frequency, so that the order of the readings leaves no trace in a result. */
    static List<ChannelReadings> of(List<Reading> readings) {
        Map<Channel, ChannelReadings> byChannel = new HashMap<>();
        for (Reading reading : readings) {
            byChannel.computeIfAbsent(reading.channel(), ChannelReadings::new).add(reading);
        }
        return byChannel.values().stream()
                .sorted(Comparator.comparing(group -> group.channel))
                .toList();
    }

    private void add(Reading reading) {
        // A peak is judged alone, so its time does not make it part of a log.
        boolean spot = reading.position() != null
                || reading.time() == null
                || reading.quantity().isPeak();
        (spot ? spots : samples).add(reading);
        bounds.add(reading.bound());
        units.add(reading.unit());
    }
}
