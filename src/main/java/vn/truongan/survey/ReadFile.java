package vn.truongan.survey;

import java.util.Map;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.Import;

/** An upload and what was read from it. */
public record ReadFile(Upload upload, String fingerprint, Map<String, ColumnRole> mappedColumns, Import read) {

    SurveySource.File summary() {
        int readings = read.points().stream()
                .mapToInt(point -> point.readings().size())
                .sum();
        return new SurveySource.File(
                upload.fileName(),
                upload.sha256(),
                fingerprint,
                readings,
                mappedColumns,
                read.passedOver(),
                read.assumptions());
    }
}
