package vn.truongan.filing;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.equipment.EquipmentKind;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteSummary;
import vn.truongan.status.Situation;

/**
 * What happened in a year at some sites of one province. Each list has its worst first.
 *
 * @param day the one whose status it gives: the year's last, or today
 */
record ProvinceYear(
        ReportYear year,
        Province province,
        LocalDate day,
        List<SiteSummary> sites,
        List<Lines.Transmitter> transmitters,
        List<Lines.Survey> surveys,
        List<Lines.Action> actions,
        List<Lines.HealthCheck> healthChecks,
        List<Lines.Articles> equipment,
        List<Lines.Disclosure> disclosures) {

    /** Of each list in a PDF. The workbook has them all. */
    static final int MOST_PRINTED = 200;

    record KindOfTransmitter(TransmitterKind kind, int inUse, int retired) {}

    record KindOfEquipment(EquipmentKind kind, int issued, int inUse, int overdue) {}

    public Figures figures() {
        Map<Indicator, Integer> figures = new EnumMap<>(Indicator.class);
        figures.put(Indicator.SITES, sites.size());
        figures.put(Indicator.TRANSMITTERS, count(transmitters, line -> line.retiredOn() == null));
        for (Situation situation : Situation.values()) {
            figures.put(indicatorOf(situation), count(sites, site -> site.situation() == situation));
        }
        figures.put(Indicator.SITES_OVERDUE, count(sites, site -> site.schedule() == Schedule.OVERDUE));
        figures.put(Indicator.SITES_DECLARED, count(sites, SiteSummary::declared));
        figures.put(Indicator.SURVEYS, surveys.size());
        figures.put(Indicator.SURVEYS_DECLARED, count(surveys, Lines.Survey::declared));
        figures.put(Indicator.SURVEYS_DISCLOSED, count(surveys, survey -> survey.toldOn() != null));
        figures.put(
                Indicator.POINTS,
                sum(surveys, survey -> survey.compliant() + survey.exceeded() + survey.inconclusive()));
        figures.put(Indicator.POINTS_COMPLIANT, sum(surveys, Lines.Survey::compliant));
        figures.put(Indicator.POINTS_EXCEEDED, sum(surveys, Lines.Survey::exceeded));
        figures.put(Indicator.POINTS_INCONCLUSIVE, sum(surveys, Lines.Survey::inconclusive));
        figures.put(Indicator.ACTIONS, actions.size());
        figures.put(Indicator.ACTIONS_UNFINISHED, count(actions, action -> action.closedOn() == null));
        figures.put(Indicator.ACTIONS_CLOSED_DECLARED, count(actions, action -> action.closingDeclared() != null));
        figures.put(Indicator.HEALTH_CHECKS, healthChecks.size());
        figures.put(Indicator.WORKERS_EXAMINED, sum(healthChecks, Lines.HealthCheck::workers));
        figures.put(Indicator.ARTICLES_ISSUED, sum(equipment, Lines.Articles::issued));
        figures.put(Indicator.ARTICLES_IN_USE, sum(equipment, Lines.Articles::inUse));
        figures.put(Indicator.ARTICLES_OVERDUE, sum(equipment, articles -> articles.overdueOn(day)));
        return new Figures(figures);
    }

    public List<KindOfTransmitter> kindsOfTransmitter() {
        return grouped(transmitters, Lines.Transmitter::kind)
                .map(own -> new KindOfTransmitter(
                        own.get(0).kind(),
                        count(own, line -> line.retiredOn() == null),
                        count(own, line -> line.retiredOn() != null)))
                .toList();
    }

    public List<KindOfEquipment> kindsOfEquipment() {
        return grouped(equipment, Lines.Articles::kind)
                .map(own -> new KindOfEquipment(
                        own.get(0).kind(),
                        sum(own, Lines.Articles::issued),
                        sum(own, Lines.Articles::inUse),
                        sum(own, articles -> articles.overdueOn(day))))
                .toList();
    }

    public Excerpt<SiteSummary> firstSites() {
        return Excerpt.of(sites, MOST_PRINTED);
    }

    /** Those that are neither a current pass nor out of use. */
    public Excerpt<SiteSummary> firstSitesOfConcern() {
        return Excerpt.of(
                sites.stream()
                        .filter(site ->
                                site.situation() != Situation.COMPLIANT && site.situation() != Situation.INACTIVE)
                        .toList(),
                MOST_PRINTED);
    }

    public Excerpt<Lines.Survey> firstSurveys() {
        return Excerpt.of(surveys, MOST_PRINTED);
    }

    public Excerpt<Lines.Action> firstActions() {
        return Excerpt.of(actions, MOST_PRINTED);
    }

    public Excerpt<Lines.HealthCheck> firstHealthChecks() {
        return Excerpt.of(healthChecks, MOST_PRINTED);
    }

    private static Indicator indicatorOf(Situation situation) {
        return switch (situation) {
            case EXCEEDED -> Indicator.SITES_EXCEEDED;
            case INCONCLUSIVE -> Indicator.SITES_INCONCLUSIVE;
            case NOT_MEASURED -> Indicator.SITES_NOT_MEASURED;
            case LAPSED -> Indicator.SITES_LAPSED;
            case COMPLIANT -> Indicator.SITES_COMPLIANT;
            case INACTIVE -> Indicator.SITES_INACTIVE;
        };
    }

    private static <T, K extends Enum<K>> Stream<List<T>> grouped(List<T> lines, Function<T, K> kind) {
        return lines.stream().collect(Collectors.groupingBy(kind, TreeMap::new, Collectors.toList())).values().stream();
    }

    private static <T> int count(List<T> lines, Predicate<T> counted) {
        return (int) lines.stream().filter(counted).count();
    }

    private static <T> int sum(List<T> lines, ToIntFunction<T> amount) {
        return lines.stream().mapToInt(amount).sum();
    }
}
