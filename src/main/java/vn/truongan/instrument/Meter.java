package vn.truongan.instrument;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.text.Message;

/** What is known of the device behind some readings, as far as it bears on judging them. */
public interface Meter {
    /** Why these readings cannot be issued; empty if they can. */
    List<Message> obstacles(LocalDate measuredOn, List<MeasuredPoint> points);

    /** The same points, where a value at its probe's top has become "above", and one under its floor "below". */
    List<MeasuredPoint> withinRange(List<MeasuredPoint> points);

    /** What {@link #withinRange} does to these points, or has done to them. */
    List<Message> overRange(List<MeasuredPoint> points);

    /** What "not detected" is below. */
    List<Floor> floors();

    /** The largest among the probes that may have taken these readings. */
    Uncertainty uncertainty(List<MeasuredPoint> points);

    /** A lab that is not on the portal has no instrument there. */
    static Meter orUnknown(@Nullable InstrumentView instrument) {
        return instrument == null ? new UnknownMeter() : instrument;
    }
}
