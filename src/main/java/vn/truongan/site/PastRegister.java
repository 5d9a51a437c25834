package vn.truongan.site;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** A register as it stood on an earlier day. Names, workers and addresses are today's. */
public final class PastRegister {
    private final List<Edit> undone;
    private final Map<UUID, LocalDate> retired;

    /** A setting as it was before an edit. */
    public record Edit(UUID subjectId, Setting before) {}

    /** The edits are those made since that day, in order. The map holds what was retired by then. */
    public PastRegister(List<Edit> undone, Map<UUID, LocalDate> retired) {
        this.undone = undone;
        this.retired = retired;
    }

    /** A survey can be older than the registration of its points, so those that were measured by then are named. */
    public Register of(Register now, LocalDate day, Set<UUID> measured) {
        List<TransmitterView> transmitters =
                now.transmitters().stream().map(this::transmitter).toList();
        List<PointView> points = now.points().stream()
                .filter(point -> !point.registeredOn().isAfter(day) || measured.contains(point.id()))
                .map(point -> point(point, transmitters))
                .toList();
        List<TransmitterView> existing = transmitters.stream()
                .filter(transmitter -> !transmitter.registeredOn().isAfter(day)
                        || points.stream()
                                .anyMatch(point -> point.transmitters().contains(transmitter)))
                .toList();
        return new Register(site(now.site()), existing, points);
    }

    private SiteView site(SiteView now) {
        Setting.Interval interval =
                then(now.siteId(), Setting.Interval.class, new Setting.Interval(now.monthsBetween()));
        return now.with(interval, retired.get(now.siteId()));
    }

    private TransmitterView transmitter(TransmitterView now) {
        return now.with(then(now.id(), Setting.Emission.class, now.details().emission()), retired.get(now.id()));
    }

    private PointView point(PointView now, List<TransmitterView> transmitters) {
        Set<UUID> linked = then(now.id(), Setting.Reach.class, now.reach()).transmitterIds();
        List<TransmitterView> reaching = transmitters.stream()
                .filter(transmitter -> linked.contains(transmitter.id()))
                .toList();
        return now.with(then(now.id(), Work.class, now.work()), reaching, retired.get(now.id()));
    }

    private <S extends Setting> S then(UUID subjectId, Class<S> type, S now) {
        return undone.stream()
                .filter(edit -> edit.subjectId().equals(subjectId) && type.isInstance(edit.before()))
                .findFirst()
                .map(edit -> type.cast(edit.before()))
                .orElse(now);
    }
}
