package vn.truongan.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/** What to do about a result. */
final class Advice {

    private Advice() {}

    static List<Message> of(PointResult result) {
        List<Message> advice = new ArrayList<>();
        if (result.verdict() == Verdict.EXCEEDED && !result.onlyDailyTimeFailed()) {
            advice.add(Message.of("advice_protect_now"));
            advice.add(Message.of("advice_measure_again", Wording.channels(result.failedChannels())));
        }
        DailyTime daily = result.dailyTime();
        if (daily != null) {
            aboutTheStay(daily.stay(), result.verdict()).ifPresent(advice::add);
        }
        result.gaps().stream().map(GapWording::remedy).forEach(advice::add);
        return List.copyOf(advice);
    }

    private static Optional<Message> aboutTheStay(StayVerdict stay, Verdict verdict) {
        Integer allowed = stay.allowedMinutes();
        boolean failed = stay.verdict() == Verdict.EXCEEDED;
        if (allowed == null || stay.limitedPoints() == 0 || !(failed || verdict == Verdict.COMPLIANT)) {
            return Optional.empty();
        }
        if (allowed == 0) {
            return Optional.of(Message.of("advice_no_stay"));
        }
        Message minutes = Wording.minutes(allowed);
        String job = stay.job();
        return Optional.of(
                job != null && stay.limitedPoints() > 1
                        ? Message.of(failed ? "advice_shorten_job" : "advice_keep_job", minutes, job)
                        : Message.of(failed ? "advice_shorten_stay" : "advice_keep_stay", minutes));
    }
}
