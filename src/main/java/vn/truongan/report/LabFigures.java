package vn.truongan.report;

import java.util.List;

/** What some surveys add up to. A site counts once however often it was measured; its points count each time. */
public record LabFigures(int employers, int sites, int surveys, Tally points) {

    static LabFigures of(List<ReportedSurvey> surveys) {
        return new LabFigures(
                (int) surveys.stream()
                        .map(ReportedSurvey::employerId)
                        .distinct()
                        .count(),
                (int) surveys.stream().map(ReportedSurvey::siteId).distinct().count(),
                surveys.size(),
                surveys.stream().map(ReportedSurvey::tally).reduce(Tally.NONE, Tally::plus));
    }
}
