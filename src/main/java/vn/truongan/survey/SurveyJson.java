package vn.truongan.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.PointResultJson;
import vn.truongan.status.Declared;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** A survey as the API gives it. Lists leave out the points and the files of a report. */
@Schema(name = "Survey")
public record SurveyJson(
        UUID id,
        @Nullable UUID orderId,
        UUID siteId,
        SurveyState state,
        LocalDate measuredOn,
        @Nullable Verdict verdict,
        String lab,

        @Schema(description = "OUTSIDE_RESULT if the employer entered it; null if a lab on the portal did") @Nullable
        Declared declared,

        @Schema(description = "Of the outside lab's own report") @Nullable
        String reportNumber,

        List<String> sha256,
        @Nullable Instant issuedAt,
        @Nullable UUID revises,
        @Nullable String revisionReason,
        @Nullable String withdrawalReason,

        @Schema(description = "Whether it is WITHDRAWN because the authority rejected it")
        boolean rejected,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<ReportFileJson> reportFiles,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<PointResultJson> points,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PreviewJson preview) {

    @Schema(name = "ReportFile")
    public record ReportFileJson(String name, String sha256) {}

    @Schema(name = "NearMatch")
    public record NearMatchJson(
            String point, String registered, @Nullable Boolean same) {}

    @Schema(name = "Preview")
    public record PreviewJson(
            List<String> newPoints,
            List<NearMatchJson> nearMatches,
            List<String> leftUnmeasured,
            List<String> differences,
            List<String> overRange,
            List<SurveySource.File> files,
            List<String> obstacles,
            List<String> warnings) {

        static PreviewJson of(Report report, Report.Preview preview, Language reader) {
            return new PreviewJson(
                    report.lines().stream()
                            .filter(Report.Line::isNew)
                            .map(line -> line.result().point())
                            .toList(),
                    preview.nearMatches().stream()
                            .map(match -> new NearMatchJson(
                                    match.inFile(), match.registered().name(), match.same()))
                            .toList(),
                    preview.leftUnmeasured(),
                    report.lines().stream()
                            .flatMap(line -> line.differences().stream()
                                    .map(text -> line.result().point() + ": " + text.in(reader)))
                            .toList(),
                    in(reader, preview.overRange()),
                    report.survey().source().files(),
                    in(reader, preview.obstacles()),
                    in(reader, preview.warnings()));
        }
    }

    public static SurveyJson of(Report report, Language reader) {
        List<PointResultJson> points = report.results().stream()
                .map(result -> PointResultJson.of(result, reader))
                .toList();
        Report.Preview preview = report.preview();
        return of(
                report.survey(),
                report.verdict(),
                report.papers().stream()
                        .map(file -> new ReportFileJson(file.name(), file.sha256()))
                        .toList(),
                points,
                preview == null ? null : PreviewJson.of(report, preview, reader));
    }

    public static SurveyJson inList(SurveyView survey) {
        return of(survey, survey.verdict(), null, null, null);
    }

    private static SurveyJson of(
            SurveyView survey,
            @Nullable Verdict verdict,
            @Nullable List<ReportFileJson> reportFiles,
            @Nullable List<PointResultJson> points,
            @Nullable PreviewJson preview) {
        return new SurveyJson(
                survey.id(),
                survey.orderId(),
                survey.siteId(),
                survey.state(),
                survey.measuredOn(),
                verdict,
                survey.facts().labName(),
                survey.declared(),
                survey.facts().reportNumber(),
                survey.source().files().stream().map(SurveySource.File::sha256).toList(),
                survey.issuedAt(),
                survey.revises(),
                survey.revisionReason(),
                survey.withdrawalReason(),
                survey.rejected(),
                reportFiles,
                points,
                preview);
    }

    private static List<String> in(Language reader, List<Message> messages) {
        return messages.stream().map(message -> message.in(reader)).toList();
    }
}
