package vn.truongan.explanation;

import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/** The minutes worked against the minutes allowed. */
final class StayWording {

    private StayWording() {}

    static Message of(StayVerdict stay) {
        Integer allowed = stay.allowedMinutes();
        if (allowed == null || stay.limitedPoints() == 0) {
            return Message.of("stay_not_limited");
        }
        boolean undecided = stay.verdict() == Verdict.INCONCLUSIVE;
        String job = stay.job();
        return job != null && stay.limitedPoints() > 1
                ? ofJob(stay, job, allowed, undecided)
                : ofPoint(stay, allowed, undecided);
    }

    /** The end of a sentence about a power density. "Only 0 minutes" would understate a ban. */
    static Message allowing(int minutes) {
        return minutes == 0
                ? Message.of("stay_allowing_none")
                : Message.of("stay_allowing_only", Wording.minutes(minutes));
    }

    private static Message ofPoint(StayVerdict stay, int allowed, boolean undecided) {
        if (allowed == 0) {
            return Message.of(undecided ? "stay_perhaps_forbidden" : "stay_forbidden");
        }
        if (!stay.minutesKnown()) {
            return Message.of("stay_minutes_unknown", Wording.minutes(allowed));
        }
        return Message.of(
                undecided ? "stay_undecided" : "stay_worked",
                Wording.minutes(allowed),
                Wording.minutes(stay.jobMinutes()));
    }

    private static Message ofJob(StayVerdict stay, String job, int allowed, boolean undecided) {
        if (allowed == 0) {
            return Message.of(undecided ? "stay_job_perhaps_forbidden" : "stay_job_forbidden", job);
        }
        if (undecided && !stay.minutesKnown()) {
            return Message.of("stay_job_minutes_unknown", job, Wording.minutes(allowed), stay.limitedPoints());
        }
        Message minutes = Wording.minutes(stay.jobMinutes());
        return Message.of(
                undecided ? "stay_job_undecided" : "stay_job_worked",
                job,
                Wording.minutes(allowed),
                stay.limitedPoints(),
                stay.minutesKnown() ? minutes : Message.of("wording_at_least", minutes));
    }
}
