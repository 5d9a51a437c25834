package vn.truongan.regulation;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.series.Log;
import vn.truongan.regulation.series.Runs;
import vn.truongan.regulation.series.Stretch;
import vn.truongan.regulation.series.Track;

/**
 * One channel judged by itself under one outlook, in {@linkplain Quantity#power powers}.
 *
 * @param worstWindow null without a log
 * @param shortRun whether some run of the log is shorter than the window
 */
record Trace(@Nullable Spot spot, Log log, @Nullable Stretch worstWindow, boolean shortRun) {

    static Trace of(ChannelReadings readings, Outlook outlook, Duration window) {
        Spot spot = readings.spots.isEmpty() ? null : Spot.of(readings.channel.quantity(), readings.spots, outlook);
        Log log = Log.of(readings.samples, sample -> Objects.requireNonNull(sample.time()), outlook::power);
        List<Stretch> runs = Runs.worstWindows(List.of(List.of(new Track(log, 1, 0))), window);
        return new Trace(
                spot,
                log,
                runs.stream().max(Comparator.comparingDouble(Stretch::mean)).orElse(null),
                runs.stream().anyMatch(run -> run.start().plus(window).isAfter(run.end())));
    }

    /** Its result by itself, which is also what it counts at while it has no sample to hold. */
    double alone() {
        return Math.max(spot == null ? 0 : spot.power(), worstWindow == null ? 0 : worstWindow.mean());
    }

    double inSpotRun() {
        return spot == null ? alone() : spot.power();
    }

    /** The window that gives its result, unless the spot readings are worse. */
    @Nullable
    Stretch decidingWindow() {
        return worstWindow != null && worstWindow.mean() >= alone() ? worstWindow : null;
    }

    Level.Basis basis() {
        if (decidingWindow() != null) {
            return Level.Basis.WORST_WINDOW;
        }
        return spot != null && spot.averaged() ? Level.Basis.MEAN_OF_POSITIONS : Level.Basis.HIGHEST_READING;
    }
}
