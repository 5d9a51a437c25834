package vn.truongan.report;

import java.text.Collator;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.Calibration;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.province.Province;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Language;

/**
 * A lab's surveys of one year, by measuring date. Only those that stand are counted.
 *
 * @param addressee the province of the authority that it is for, which may read the sites of no other
 * @param setAside those replaced or withdrawn
 */
public record YearlyReport(
        ReportYear year,
        @Nullable Province addressee,
        LocalDate asOf,
        OrganisationView lab,
        boolean demo,
        List<ReportedSurvey> standing,
        List<ReportedSurvey> setAside) {

    /** Of each list on the page and in the PDF. The workbook has them all. */
    private static final int MOST_ROWS = 500;

    record ProvinceRow(String name, LabFigures figures) {}

    record EmployerRow(String province, String name, LabFigures figures) {}

    /** An instrument under one certificate. */
    record InstrumentRow(String name, String serialNumber, Calibration calibration, int surveys) {}

    /** It keeps every total, and names only that province's clients, sites and reports. */
    public YearlyReport addressedTo(Province province) {
        return new YearlyReport(year, province, asOf, lab, demo, standing, setAside);
    }

    public LocalDate dueBefore() {
        return year.dueBefore(OrganisationKind.LAB);
    }

    List<ReportedSurvey> namedStanding() {
        return named(standing);
    }

    List<ReportedSurvey> namedSetAside() {
        return named(setAside);
    }

    public LabFigures total() {
        return LabFigures.of(standing);
    }

    public List<ProvinceRow> provinces() {
        return grouped(standing, ReportedSurvey::province)
                .map(surveys -> new ProvinceRow(surveys.get(0).province(), LabFigures.of(surveys)))
                .sorted(Comparator.comparing(ProvinceRow::name, alphabet()))
                .toList();
    }

    public List<EmployerRow> employers() {
        return grouped(namedStanding(), survey -> List.of(survey.province(), survey.employerId()))
                .map(surveys -> new EmployerRow(
                        surveys.get(0).province(), surveys.get(0).facts().employerName(), LabFigures.of(surveys)))
                .sorted(Comparator.comparing(EmployerRow::province, alphabet())
                        .thenComparing(EmployerRow::name, alphabet()))
                .toList();
    }

    public List<InstrumentRow> instruments() {
        return grouped(
                        standing,
                        survey -> List.of(
                                survey.facts().instrument().id(),
                                survey.calibration().number()))
                .map(surveys -> {
                    ReportedSurvey latest = surveys.get(surveys.size() - 1);
                    InstrumentView instrument = latest.facts().instrument();
                    return new InstrumentRow(
                            instrument.name(), instrument.serialNumber(), latest.calibration(), surveys.size());
                })
                .sorted(Comparator.comparing(InstrumentRow::name, alphabet()))
                .toList();
    }

    public Excerpt<EmployerRow> firstEmployers() {
        return Excerpt.of(employers(), MOST_ROWS);
    }

    public Excerpt<InstrumentRow> firstInstruments() {
        return Excerpt.of(instruments(), MOST_ROWS);
    }

    public Excerpt<ReportedSurvey> firstStanding() {
        return Excerpt.of(namedStanding(), MOST_ROWS);
    }

    public Excerpt<ReportedSurvey> firstSetAside() {
        return Excerpt.of(namedSetAside(), MOST_ROWS);
    }

    private List<ReportedSurvey> named(List<ReportedSurvey> surveys) {
        return surveys.stream()
                .filter(survey -> addressee == null || survey.facts().province().equals(addressee.code()))
                .toList();
    }

    private static Stream<List<ReportedSurvey>> grouped(
            List<ReportedSurvey> surveys, Function<ReportedSurvey, Object> key) {
        return surveys.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static Collator alphabet() {
        return Collator.getInstance(Language.VIETNAMESE.locale());
    }
}
