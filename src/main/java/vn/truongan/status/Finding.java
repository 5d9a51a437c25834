package vn.truongan.status;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Explanation;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/**
 * Why a point has its status. Corrective actions keep one as JSON.
 *
 * @param overstay set where the survey's own verdict was overturned later, by the minutes worked
 * @param outside whether the employer entered the result, from a lab that is not on the portal
 */
public record Finding(
        Moment moment,
        UUID surveyId,
        PointResult result,
        @Nullable StayVerdict overstay,
        boolean outside) {

    public @Nullable Declared declared() {
        if (isRestricted()) {
            return Declared.RESTRICTION;
        }
        return outside ? Declared.OUTSIDE_RESULT : null;
    }

    public Verdict verdict() {
        return overstay == null ? result.verdict() : overstay.verdict();
    }

    public boolean failsOnTimeAlone() {
        return verdict() == Verdict.EXCEEDED && (overstay != null || result.onlyDailyTimeFailed());
    }

    public Message reason() {
        if (overstay != null && isRestricted()) {
            return Message.of("status_restricted", moment.on(), Explanation.of(overstay));
        }
        return overstay == null ? Explanation.of(result).summary() : Explanation.of(overstay);
    }

    public List<Message> advice() {
        if (isRestricted()) {
            return List.of();
        }
        return overstay == null ? Explanation.of(result).advice() : List.of(Message.of("status_overstay_advice"));
    }

    /** What a later survey must measure again. */
    List<Channel> failedChannels() {
        DailyTime daily = result.dailyTime();
        if (overstay == null || daily == null) {
            return result.failedChannels();
        }
        return daily.lines().stream()
                .filter(line -> !line.harshOnly() && line.density() > 0)
                .map(line -> line.level().channel())
                .toList();
    }

    /** Those whose bounded readings left a check undecided. */
    List<Channel> doubtfulChannels() {
        return result.checks().stream()
                .filter(check -> check.verdict() == Verdict.INCONCLUSIVE)
                .flatMap(check -> check.lines().stream().map(Check.Line::level))
                .filter(level -> level.bound() != Bound.EXACT)
                .map(Level::channel)
                .distinct()
                .toList();
    }

    Finding at(Moment other) {
        return new Finding(other, surveyId, result, overstay, outside);
    }

    Finding overturned(Moment when, StayVerdict stay) {
        return new Finding(when, surveyId, result, stay, outside);
    }

    private boolean isRestricted() {
        return overstay != null && overstay.verdict() == Verdict.COMPLIANT;
    }
}
