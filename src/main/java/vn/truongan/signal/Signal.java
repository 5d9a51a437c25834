package vn.truongan.signal;

import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.text.Message;

/**
 * One pattern, with the size of what it rests on.
 *
 * @param maker a lab, or an employer that entered results; of several, the first by name
 * @param declared whether an employer entered any of its surveys
 * @param figure the withdrawals, or the points just under the limit; 0 for other kinds
 * @param baseline what the figure is held against: all surveys, or the points just over the limit
 * @param latestOn when its latest survey came to count in it
 */
public record Signal(
        UUID id,
        SignalKind kind,
        String maker,
        long makers,
        boolean declared,
        long surveys,
        long sites,
        long figure,
        long baseline,
        LocalDate latestOn) {
    public Message who() {
        return makers == 1 ? Message.of("verbatim", maker) : Message.of("signal_and_others", maker, makers - 1);
    }

    public Message summary() {
        return switch (kind) {
            case IDENTICAL_READINGS ->
                sites == 1
                        ? Message.of("signal_identical_at_one", surveys)
                        : Message.of("signal_identical", surveys, sites);
            case MANY_WITHDRAWALS -> Message.of("signal_withdrawals", figure, baseline);
            case JUST_UNDER_LIMIT -> Message.of("signal_just_under", figure, surveys, baseline);
            case ENTRY_ENDED_EXCEEDANCE -> Message.of("signal_ended", surveys, sites);
            case EXCEEDANCE_WITHDRAWN -> Message.of("signal_withdrawn", surveys, sites);
        };
    }
}
