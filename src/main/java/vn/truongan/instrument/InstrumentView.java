package vn.truongan.instrument;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.text.Message;

/**
 * An instrument as it stands, or as a survey froze it.
 *
 * @param name its make and model
 * @param calibrations the latest first
 */
public record InstrumentView(
        UUID id,
        String name,
        String serialNumber,
        List<Probe> probes,
        List<Calibration> calibrations,
        boolean retired,
        int version)
        implements Meter {

    /** Time enough to send a meter away and have it back. */
    private static final int LAPSING_SOON_DAYS = 60;

    public InstrumentView {
        probes = List.copyOf(probes);
        calibrations = calibrations.stream()
                .sorted(Comparator.comparing(Calibration::from).reversed())
                .toList();
    }

    public Message title() {
        return Message.of("instrument_choice", name, serialNumber);
    }

    /** Of several certificates that cover the day, the latest. */
    public Optional<Calibration> calibrationOn(LocalDate day) {
        return calibrations.stream()
                .filter(calibration -> calibration.covers(day))
                .findFirst();
    }

    /** The last day that any certificate covers. */
    public @Nullable LocalDate lastCalibratedDay() {
        return calibrations.stream()
                .map(Calibration::until)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    public InstrumentStatus statusOn(LocalDate today) {
        if (retired) {
            return InstrumentStatus.RETIRED;
        }
        if (calibrationOn(today).isEmpty()) {
            return calibrations.isEmpty() ? InstrumentStatus.UNCALIBRATED : InstrumentStatus.OVERDUE;
        }
        return calibrationOn(today.plusDays(LAPSING_SOON_DAYS)).isPresent()
                ? InstrumentStatus.CURRENT
                : InstrumentStatus.DUE_SOON;
    }

    /** Decree 44/2016, Art. 37 asks for calibration. */
    @Override
    public List<Message> obstacles(LocalDate measuredOn, List<MeasuredPoint> points) {
        List<Message> obstacles = new ArrayList<>();
        if (calibrationOn(measuredOn).isEmpty()) {
            obstacles.add(Message.of("instrument_not_calibrated", title(), measuredOn));
        }
        obstacles.addAll(new Coverage(probes).gaps(points));
        return List.copyOf(obstacles);
    }

    @Override
    public List<MeasuredPoint> withinRange(List<MeasuredPoint> points) {
        return new Coverage(probes).withinRange(points);
    }

    @Override
    public List<Message> overRange(List<MeasuredPoint> points) {
        return new Coverage(probes).overRange(points);
    }

    @Override
    public List<Floor> floors() {
        return new Coverage(probes).floors();
    }

    @Override
    public Uncertainty uncertainty(List<MeasuredPoint> points) {
        return new Coverage(probes).uncertainty(points);
    }

    Optional<Probe> probe(UUID probeId) {
        return probes.stream().filter(probe -> probe.id().equals(probeId)).findFirst();
    }

    Optional<Calibration> calibration(UUID calibrationId) {
        return calibrations.stream()
                .filter(calibration -> calibration.id().equals(calibrationId))
                .findFirst();
    }
}
