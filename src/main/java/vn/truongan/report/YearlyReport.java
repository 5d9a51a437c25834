package vn.truongan.report;

import java.text.Collator;
import java.time.LocalDate;
import java.time.Month;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.instrument.Calibration;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.text.Language;

/**
 * A lab's surveys of one year, by measuring date. Only those that stand are counted.
 *
 * @param setAside those replaced or withdrawn
 */
record YearlyReport(
        int year,
        LocalDate asOf,
        OrganisationView lab,
        boolean demo,
        List<ReportedSurvey> standing,
        List<ReportedSurvey> setAside) {

    /** Of each list on the page and in the PDF. The workbook has them all. */
    private static final int MOST_ROWS = 500;

    record ProvinceRow(String name, Figures figures) {}

    record EmployerRow(String province, String name, Figures figures) {}

    /** An instrument under one certificate. */
    record InstrumentRow(String name, String serialNumber, Calibration calibration, int surveys) {}

    /** Decree 44/2016, Art. 44(4): the report is due before this day. */
    public LocalDate dueBefore() {
        return LocalDate.of(year, Month.DECEMBER, 15);
    }

    /** As text, which no format will group into thousands. */
    public String yearName() {
        return String.valueOf(year);
    }

    public Figures total() {
        return Figures.of(standing);
    }

    public List<ProvinceRow> provinces() {
        return grouped(ReportedSurvey::province)
                .map(surveys -> new ProvinceRow(surveys.get(0).province(), Figures.of(surveys)))
                .sorted(Comparator.comparing(ProvinceRow::name, alphabet()))
                .toList();
    }

    public List<EmployerRow> employers() {
        return grouped(survey -> List.of(survey.province(), survey.employerId()))
                .map(surveys -> new EmployerRow(
                        surveys.get(0).province(), surveys.get(0).facts().employerName(), Figures.of(surveys)))
                .sorted(Comparator.comparing(EmployerRow::province, alphabet())
                        .thenComparing(EmployerRow::name, alphabet()))
                .toList();
    }

    public List<InstrumentRow> instruments() {
        return grouped(survey -> List.of(
                        survey.facts().instrument().id(), survey.calibration().number()))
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
        return Excerpt.of(standing, MOST_ROWS);
    }

    public Excerpt<ReportedSurvey> firstSetAside() {
        return Excerpt.of(setAside, MOST_ROWS);
    }

    private Stream<List<ReportedSurvey>> grouped(Function<ReportedSurvey, Object> key) {
        return standing.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static Collator alphabet() {
        return Collator.getInstance(Language.VIETNAMESE.locale());
    }
}
