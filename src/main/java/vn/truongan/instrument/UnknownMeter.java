package vn.truongan.instrument;

import java.time.LocalDate;
import java.util.List;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.text.Message;

/** Its readings count as they are written. It has no floor, so "not detected" has to be given one. */
final class UnknownMeter implements Meter {
    @Override
    public List<Message> obstacles(LocalDate measuredOn, List<MeasuredPoint> points) {
        return List.of();
    }

    @Override
    public List<MeasuredPoint> withinRange(List<MeasuredPoint> points) {
        return points;
    }

    @Override
    public List<Message> overRange(List<MeasuredPoint> points) {
        return List.of();
    }

    @Override
    public List<Floor> floors() {
        return List.of();
    }

    @Override
    public Uncertainty uncertainty(List<MeasuredPoint> points) {
        return Uncertainty.NOT_STATED;
    }
}
