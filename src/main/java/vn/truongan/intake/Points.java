package vn.truongan.intake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Reading;
import vn.truongan.text.Message;

/** Groups readings by point, in order of first appearance and within the limits of one survey. */
final class Points {

    static final int MAX_READINGS = 2_000_000;
    static final int MAX_POINTS = 100_000;

    /** A result has a line for each quantity and frequency at each point, and weighs far more than its readings. */
    static final int MAX_CHANNELS = 100_000;

    private final Map<String, PointDraft> byKey = new LinkedHashMap<>();
    private final Memo<String, PointDraft> byName = new Memo<>(this::findOrStart);
    private int readings;

    PointDraft named(String name) {
        return byName.get(name);
    }

    void add(PointDraft point, Reading reading) {
        if (++readings > MAX_READINGS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_readings", MAX_READINGS));
        }
        point.add(reading);
    }

    boolean isEmpty() {
        return readings == 0;
    }

    /** Leaves out the points that were only named. */
    List<MeasuredPoint> finish(@Nullable Integer minutesIfNone) {
        List<MeasuredPoint> points = byKey.values().stream()
                .filter(PointDraft::isMeasured)
                .map(point -> point.finish(minutesIfNone))
                .toList();
        if (readings > MAX_CHANNELS
                && points.stream().mapToLong(Points::channelsAt).sum() > MAX_CHANNELS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_channels", MAX_CHANNELS));
        }
        return points;
    }

    private static long channelsAt(MeasuredPoint point) {
        return point.readings().stream()
                .map(Reading::channel)
                .distinct()
                .limit(MAX_CHANNELS + 1L)
                .count();
    }

    private PointDraft findOrStart(String name) {
        PointDraft point = byKey.computeIfAbsent(Names.key(name), key -> new PointDraft(name));
        if (byKey.size() > MAX_POINTS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_points", MAX_POINTS));
        }
        return point;
    }
}
