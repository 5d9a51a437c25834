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

    /** Beside a failed check no stay is advised, since any number of minutes would read as leave to stay. */
    static List<Message> of(PointResult result) {
        List<Message> advice = new ArrayList<>();
        DailyTime daily = result.dailyTime();
        if (result.checks().stream().anyMatch(check -> check.verdict() == Verdict.EXCEEDED)) {
            advice.add(Message.of("advice_protect_now"));
            advice.add(Message.of("advice_measure_again", Wording.channels(result.failedChannels())));
        } else if (daily != null) {
            aboutTheStay(daily.stay()).ifPresent(advice::add);
            shorterStill(daily).ifPresent(advice::add);
        }
        result.gaps().stream().map(GapWording::remedy).forEach(advice::add);
        return List.copyOf(advice);
    }

    private static Optional<Message> aboutTheStay(StayVerdict stay) {
        Integer allowed = stay.allowedMinutes();
        if (allowed == null || stay.limitedPoints() == 0) {
            return Optional.empty();
        }
        boolean failed = stay.verdict() == Verdict.EXCEEDED;
        if (allowed == 0) {
            return failed ? Optional.of(Message.of("advice_no_stay")) : Optional.empty();
        }
        Message minutes = Wording.minutes(allowed);
        String job = stay.job();
        return Optional.of(
                job != null && stay.limitedPoints() > 1
                        ? Message.of(failed ? "advice_shorten_job" : "advice_keep_job", minutes, job)
                        : Message.of(failed ? "advice_shorten_stay" : "advice_keep_stay", minutes));
    }

    /** An overstay is measured against the kind allowance, but only the harsh one gives a pass. */
    private static Optional<Message> shorterStill(DailyTime daily) {
        Integer allowed = daily.stay().allowedMinutes();
        int certain = daily.harsh() == null ? 0 : daily.harsh().minutes();
        if (daily.stay().verdict() != Verdict.EXCEEDED || allowed == null || certain >= allowed) {
            return Optional.empty();
        }
        return Optional.of(
                certain == 0
                        ? Message.of("advice_no_stay_certain")
                        : Message.of("advice_shorter_stay_certain", Wording.minutes(certain)));
    }
}
