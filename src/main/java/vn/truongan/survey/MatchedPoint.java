package vn.truongan.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.text.Message;

/**
 * A point of a lab's file beside the registered point that it means, if there is one.
 *
 * @param restated whether the register only repeats the survey under revision, and so has nothing to add
 */
record MatchedPoint(MeasuredPoint inFile, @Nullable PointView registered, boolean restated) {

    /** Zone and job come from the file where it states them; of two figures for minutes the larger counts. */
    MeasuredPoint toJudge() {
        if (registered == null || restated) {
            return inFile;
        }
        return new MeasuredPoint(
                registered.name(),
                Stream.of(inFile.minutesPerDay(), registered.minutesPerDay())
                        .filter(Objects::nonNull)
                        .max(Integer::compare)
                        .orElse(null),
                inFile.zone() == null ? registered.zone() : inFile.zone(),
                inFile.job() == null ? registered.job() : inFile.job(),
                inFile.readings(),
                registered.sources());
    }

    /** Where the file and the register disagree, and which of them counts. */
    List<Message> differences() {
        List<Message> differences = new ArrayList<>();
        if (registered == null || restated) {
            return differences;
        }
        Integer fileMinutes = inFile.minutesPerDay();
        Integer registerMinutes = registered.minutesPerDay();
        if (fileMinutes != null && registerMinutes != null && !fileMinutes.equals(registerMinutes)) {
            differences.add(Message.of(
                    "survey_minutes_differ", fileMinutes, registerMinutes, Math.max(fileMinutes, registerMinutes)));
        }
        if (inFile.zone() != null && registered.zone() != null && inFile.zone() != registered.zone()) {
            differences.add(Message.of("survey_zone_differs", inFile.zone(), registered.zone()));
        }
        if (inFile.job() != null
                && registered.job() != null
                && !Names.key(inFile.job()).equals(Names.key(registered.job()))) {
            differences.add(Message.of("survey_job_differs", inFile.job(), registered.job()));
        }
        return differences;
    }
}
