package vn.truongan.survey;

import vn.truongan.intake.Import;

/** An upload and what was read from it. */
public record ReadFile(Upload upload, String fingerprint, Import read) {

    SurveySource.File summary() {
        int readings = read.points().stream()
                .mapToInt(point -> point.readings().size())
                .sum();
        return new SurveySource.File(
                upload.fileName(), upload.sha256(), fingerprint, readings, read.passedOver(), read.assumptions());
    }
}
