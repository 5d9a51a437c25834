package vn.truongan.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.PointView;
import vn.truongan.site.Setting;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;

/** Section IV.1: when each point must be measured again. Every due date of a measurement comes from here. */
public final class DueDates {
    /** Section IV.1 and Law 84/2015, Art. 18(2): at least once a year. */
    private static final int MONTHS_BY_LAW = 12;

    /** Our policy: the regulation sets no term for measuring a new or changed transmitter. */
    private static final int DAYS_AFTER_CHANGE = 30;

    private final @Nullable Integer employersMonths;
    private final Map<UUID, Fact.MeasureEvery> intervals = new HashMap<>();
    private final Map<UUID, Fact.MeasureBy> deadlines = new HashMap<>();
    private final Map<UUID, List<Moment>> changesByTransmitter = new HashMap<>();
    private long firstSurveyRecorded = Long.MAX_VALUE;

    DueDates(SiteView site) {
        this.employersMonths = site.monthsBetween();
    }

    public static LocalDate byLaw(LocalDate conclusiveMeasurement) {
        return conclusiveMeasurement.plusMonths(MONTHS_BY_LAW);
    }

    void note(Fact fact) {
        if (fact instanceof Fact.Surveyed) {
            firstSurveyRecorded = Math.min(firstSurveyRecorded, fact.moment().recorded());
        } else if (fact instanceof Fact.MeasureEvery interval) {
            intervals.put(interval.directiveId(), interval);
        } else if (fact instanceof Fact.MeasureBy deadline) {
            deadlines.put(deadline.directiveId(), deadline);
        } else if (fact instanceof Fact.Lifted lifted) {
            intervals.remove(lifted.directiveId());
            deadlines.remove(lifted.directiveId());
        } else if (fact instanceof Fact.Restored restored) {
            noteChange(restored.subjectId(), restored.moment());
        } else if (fact instanceof Fact.Changed change && isRetunedOrStronger(change)) {
            noteChange(change.subjectId(), change.moment());
        }
    }

    /** Given the point's last conclusive measurement, if it has had one. */
    Due of(PointView point, @Nullable Moment measured) {
        if (measured == null) {
            return new Due(point.registeredOn(), DueReason.NEVER_MEASURED);
        }
        LocalDate day = measured.on();
        Stream<Due> dates = Stream.of(
                        Stream.of(new Due(byLaw(day), DueReason.YEARLY)),
                        intervals.values().stream()
                                .map(interval ->
                                        new Due(day.plusMonths(interval.months()), DueReason.AUTHORITYS_INTERVAL)),
                        Stream.ofNullable(employersMonths)
                                .map(months -> new Due(day.plusMonths(months), DueReason.EMPLOYERS_INTERVAL)),
                        deadlines.values().stream()
                                .filter(directive -> directive.moment().compareTo(measured) > 0)
                                .map(directive -> new Due(directive.deadline(), DueReason.AUTHORITYS_DEADLINE)),
                        point.transmitters().stream().flatMap(transmitter -> afterChanges(transmitter, measured)))
                .flatMap(Function.identity());
        return Due.earliest(dates).orElseThrow();
    }

    /** One date for each time that the transmitter was started, retuned or made stronger since a measurement. */
    Stream<Due> afterChanges(TransmitterView transmitter, Moment measured) {
        if (transmitter.isRetired()) {
            return Stream.empty();
        }
        return Stream.concat(
                        start(transmitter).stream(),
                        changesByTransmitter.getOrDefault(transmitter.id(), List.of()).stream())
                .filter(change -> change.compareTo(measured) > 0)
                .map(change -> new Due(change.on().plusDays(DAYS_AFTER_CHANGE), DueReason.SOURCE_CHANGED));
    }

    /** Registering is not installing: what was listed before the site's first survey was entered is taken as old. */
    private Optional<Moment> start(TransmitterView transmitter) {
        if (transmitter.inServiceOn() != null) {
            return Optional.of(new Moment(transmitter.inServiceOn(), transmitter.recorded()));
        }
        return transmitter.recorded() > firstSurveyRecorded
                ? Optional.of(new Moment(transmitter.registeredOn(), transmitter.recorded()))
                : Optional.empty();
    }

    private void noteChange(UUID subjectId, Moment moment) {
        changesByTransmitter.computeIfAbsent(subjectId, id -> new ArrayList<>()).add(moment);
    }

    private static boolean isRetunedOrStronger(Fact.Changed change) {
        return change.before() instanceof Setting.Emission before
                && change.after() instanceof Setting.Emission after
                && (!before.band().equals(after.band()) || after.powerWatts() > before.powerWatts());
    }
}
