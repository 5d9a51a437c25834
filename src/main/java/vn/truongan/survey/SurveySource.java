package vn.truongan.survey;

import java.util.List;
import vn.truongan.intake.Assumption;
import vn.truongan.intake.Import;
import vn.truongan.intake.PassedOver;
import vn.truongan.storage.Hashes;

/** The file that a survey was read from, and what the reader left out of it or added to it. Kept as JSON. */
public record SurveySource(
        String fileName, String sha256, int readings, List<PassedOver> passedOver, List<Assumption> assumptions) {

    static SurveySource of(Upload upload, Import read) {
        int readings = read.points().stream()
                .mapToInt(point -> point.readings().size())
                .sum();
        return new SurveySource(
                upload.fileName(), Hashes.of(upload.content()), readings, read.passedOver(), read.assumptions());
    }
}
