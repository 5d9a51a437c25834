package vn.truongan.regulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Step 7's job rule, judged kindly and harshly as step 9 asks. */
public final class DailyStays {

    private static final int FEWEST_MINUTES = 1;

    private DailyStays() {}

    /** A verdict for each stay, in order. */
    public static List<StayVerdict> judge(List<Stay> stays) {
        List<StayVerdict> kind = judge(stays, Stay::kindAllowance, FEWEST_MINUTES, Verdict.EXCEEDED);
        List<StayVerdict> harsh = judge(stays, Stay::harshAllowance, DailyTable.FULL_DAY_MINUTES, Verdict.INCONCLUSIVE);
        return IntStream.range(0, stays.size())
                .mapToObj(i -> kind.get(i).verdict() == Verdict.EXCEEDED ? kind.get(i) : harsh.get(i))
                .toList();
    }

    private static List<StayVerdict> judge(
            List<Stay> stays, Function<Stay, @Nullable Integer> allowance, int unknownMinutes, Verdict failure) {
        Map<String, Job> jobs = new HashMap<>();
        List<Job> jobOfStay = new ArrayList<>();
        for (Stay stay : stays) {
            Integer allowed = allowance.apply(stay);
            boolean limited = allowed != null && allowed < DailyTable.FULL_DAY_MINUTES;
            String name = stay.job();
            Job job = limited && name != null ? jobs.computeIfAbsent(Names.key(name), key -> new Job()) : new Job();
            if (allowed != null && limited) {
                job.add(stay.minutesPerDay(), unknownMinutes, allowed);
            }
            jobOfStay.add(job);
        }
        return IntStream.range(0, stays.size())
                .mapToObj(i -> jobOfStay.get(i).points == 0
                        ? unlimited(stays.get(i), allowance.apply(stays.get(i)))
                        : jobOfStay.get(i).verdict(stays.get(i), failure))
                .toList();
    }

    private static StayVerdict unlimited(Stay stay, @Nullable Integer allowed) {
        Integer minutes = stay.minutesPerDay();
        return new StayVerdict(
                Verdict.COMPLIANT, minutes == null ? 0 : minutes, allowed, stay.job(), 0, minutes != null);
    }

    /** The limited stays of one job, or of one point that has no job. */
    private static final class Job {
        private int points;
        private int minutes;
        private int allowed = DailyTable.FULL_DAY_MINUTES;
        private boolean minutesKnown = true;

        void add(@Nullable Integer stayMinutes, int unknownMinutes, int allowance) {
            points++;
            minutes += stayMinutes == null ? unknownMinutes : stayMinutes;
            minutesKnown &= stayMinutes != null;
            allowed = Math.min(allowed, allowance);
        }

        StayVerdict verdict(Stay stay, Verdict failure) {
            Verdict verdict = minutes > allowed ? failure : Verdict.COMPLIANT;
            return new StayVerdict(verdict, minutes, allowed, stay.job(), points, minutesKnown);
        }
    }
}
