package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Work;
import vn.truongan.status.Background;
import vn.truongan.text.Message;

/**
 * A point of a lab's file beside the registered point that it means, if there is one.
 *
 * @param restated whether the register only repeats the survey under revision, and so has nothing to add
 */
record MatchedPoint(MeasuredPoint inFile, @Nullable PointView registered, boolean restated, Background background) {

    /**
     * Zone and job come from the file where it states them, else from the register; of several figures for minutes the
     * largest counts. What an earlier survey found holds until a file or the employer says otherwise, so that leaving
     * out a column cannot end an exceedance.
     */
    MeasuredPoint toJudge() {
        if (registered == null) {
            return inFile;
        }
        if (restated) {
            return new MeasuredPoint(
                    registered.name(),
                    inFile.minutesPerDay(),
                    inFile.zone(),
                    inFile.job(),
                    inFile.readings(),
                    List.of());
        }
        Work found = background.found();
        Work thatDay = background.registeredThatDay();
        Integer carried = inFile.minutesPerDay() == null ? found.minutesPerDay() : null;
        Integer minutes = Stream.of(
                        inFile.minutesPerDay(), registered.minutesPerDay(), thatDay.minutesPerDay(), carried)
                .filter(Objects::nonNull)
                .max(Integer::compare)
                .orElse(null);
        String job = firstKnown(Stream.of(inFile.job(), found.job(), thatDay.job(), registered.job()));
        Zone zone = firstKnown(Stream.of(inFile.zone(), thatDay.zone(), registered.zone(), found.zone()));
        return new MeasuredPoint(registered.name(), minutes, zone, job, inFile.readings(), registered.sources());
    }

    /** Whether it is judged on a shorter stay, or another job or zone, than an earlier survey found. */
    boolean departsFromEarlierSurvey() {
        Work found = background.found();
        MeasuredPoint judged = toJudge();
        return (found.minutesPerDay() != null && requireNonNullElse(judged.minutesPerDay(), 0) < found.minutesPerDay())
                || (found.job() != null && !isSameJob(found.job(), judged.job()))
                || (found.zone() != null && found.zone() != judged.zone());
    }

    /** Where the file, the register and earlier surveys disagree, and which of them counts. */
    List<Message> differences() {
        List<Message> differences = new ArrayList<>();
        if (registered == null || restated) {
            return differences;
        }
        MeasuredPoint judged = toJudge();
        minutesDifference(registered.minutesPerDay(), judged.minutesPerDay()).ifPresent(differences::add);
        if (inFile.zone() != null && registered.zone() != null && inFile.zone() != registered.zone()) {
            differences.add(Message.of("survey_zone_differs", inFile.zone(), registered.zone()));
        } else if (inFile.zone() == null && judged.zone() != null && judged.zone() != registered.zone()) {
            differences.add(Message.of("survey_zone_carried", judged.zone()));
        }
        if (inFile.job() != null && registered.job() != null && !isSameJob(inFile.job(), registered.job())) {
            differences.add(Message.of("survey_job_differs", inFile.job(), registered.job()));
        } else if (inFile.job() == null && judged.job() != null && !isSameJob(judged.job(), registered.job())) {
            differences.add(Message.of("survey_job_carried", judged.job()));
        }
        return differences;
    }

    private Optional<Message> minutesDifference(@Nullable Integer inRegister, @Nullable Integer counted) {
        Integer stated = inFile.minutesPerDay();
        if (counted != null && !counted.equals(stated) && !counted.equals(inRegister)) {
            return Optional.of(
                    counted.equals(background.registeredThatDay().minutesPerDay())
                            ? Message.of("survey_minutes_that_day", counted)
                            : Message.of("survey_minutes_carried", counted));
        }
        return stated == null || inRegister == null || stated.equals(inRegister)
                ? Optional.empty()
                : Optional.of(Message.of("survey_minutes_differ", stated, inRegister, Math.max(stated, inRegister)));
    }

    private static boolean isSameJob(String job, @Nullable String other) {
        return other != null && Names.key(job).equals(Names.key(other));
    }

    private static <T> @Nullable T firstKnown(Stream<@Nullable T> candidates) {
        return candidates.filter(Objects::nonNull).findFirst().orElse(null);
    }
}
