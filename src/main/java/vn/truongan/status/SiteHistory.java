package vn.truongan.status;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.site.PastRegister;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;
import vn.truongan.site.Work;

/** A site's register and facts, from which its state on any day follows. Withdrawn and rejected ones are left out. */
public final class SiteHistory {
    private final Register register;
    private final List<Fact> facts;

    SiteHistory(Register register, List<Fact> facts) {
        this.register = register;
        this.facts = facts.stream().sorted(Comparator.comparing(Fact::moment)).toList();
    }

    public SiteView site() {
        return register.site();
    }

    public SiteState now() {
        return SiteReplay.of(register, facts);
    }

    /** At the end of that day. */
    public SiteState on(LocalDate day) {
        List<Fact> earlier = until(day);
        Map<UUID, LocalDate> retired = new HashMap<>();
        Set<UUID> measured = new HashSet<>();
        for (Fact fact : earlier) {
            if (fact instanceof Fact.Retired retirement) {
                retired.put(retirement.subjectId(), retirement.moment().on());
            } else if (fact instanceof Fact.Restored restoration) {
                retired.remove(restoration.subjectId());
            } else if (fact instanceof Fact.Surveyed survey) {
                measured.addAll(survey.results().keySet());
            }
        }
        // What was registered with the site was there before it, so an older survey must answer for all of it.
        LocalDate registered = register.site().registeredOn();
        Register past = new PastRegister(editsAfter(day), retired)
                .of(register, day.isBefore(registered) ? registered : day, measured);
        return SiteReplay.of(past, earlier);
    }

    /** The day it was registered, or that of an older survey. */
    public LocalDate firstDay() {
        return daysOfChange().first();
    }

    public List<Period> periods() {
        List<Period> periods = new ArrayList<>();
        for (LocalDate day : daysOfChange()) {
            Period next = Period.from(day, on(day));
            int last = periods.size() - 1;
            if (last < 0) {
                periods.add(next);
            } else if (!periods.get(last).isContinuedBy(next)) {
                periods.set(last, periods.get(last).endedOn(day));
                periods.add(next);
            }
        }
        return periods;
    }

    /** The work at a point before its rejected restrictions, unless the employer has set its minutes since. */
    public Optional<Work> workGivenBackAt(UUID pointId) {
        MinutesGivenBack givenBack = new MinutesGivenBack();
        facts.forEach(givenBack::note);
        return givenBack.at(pointId);
    }

    /** By point, for a survey measured on that day. */
    Map<UUID, Background> backgroundsOn(LocalDate day) {
        Map<UUID, Work> workThatDay = new HashMap<>();
        for (PastRegister.Edit edit : editsAfter(day)) {
            if (edit.before() instanceof Work work) {
                workThatDay.putIfAbsent(edit.subjectId(), work);
            }
        }
        Map<UUID, Background> backgrounds = new HashMap<>();
        for (PointState state : on(day).points()) {
            Work work = state.point().registeredOn().isAfter(day)
                    ? null
                    : workThatDay.get(state.point().id());
            backgrounds.put(
                    state.point().id(),
                    new Background(
                            state.isActive() ? state.stay() : null,
                            state.found(),
                            requireNonNullElse(work, Work.UNKNOWN)));
        }
        return backgrounds;
    }

    private List<Fact> until(LocalDate day) {
        return facts.stream().filter(fact -> !fact.moment().on().isAfter(day)).toList();
    }

    private List<PastRegister.Edit> editsAfter(LocalDate day) {
        return facts.stream()
                .filter(fact ->
                        fact instanceof Fact.Changed && fact.moment().on().isAfter(day))
                .map(Fact.Changed.class::cast)
                .map(change -> new PastRegister.Edit(change.subjectId(), change.before()))
                .toList();
    }

    private SortedSet<LocalDate> daysOfChange() {
        return Stream.of(
                        Stream.of(register.site().registeredOn()),
                        register.transmitters().stream().map(TransmitterView::registeredOn),
                        register.points().stream().map(PointView::registeredOn),
                        facts.stream().map(fact -> fact.moment().on()))
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
