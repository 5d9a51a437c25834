package vn.truongan.signal;

import vn.truongan.text.Message;

public enum SignalKind {
    IDENTICAL_READINGS,
    MANY_WITHDRAWALS,
    JUST_UNDER_LIMIT,
    ENTRY_ENDED_EXCEEDANCE,
    EXCEEDANCE_WITHDRAWN;

    /** When it is raised. */
    public Message rule() {
        return switch (this) {
            case IDENTICAL_READINGS ->
                Message.of("signal_rule_identical", Thresholds.DISTINCT_VALUES, Thresholds.SIGNIFICANT_DIGITS);
            case MANY_WITHDRAWALS ->
                Message.of("signal_rule_withdrawals", Thresholds.WITHDRAWALS, Thresholds.WITHDRAWN_PERCENT);
            case JUST_UNDER_LIMIT ->
                Message.of(
                        "signal_rule_just_under",
                        Thresholds.POINTS_JUST_UNDER,
                        Thresholds.SURVEYS_JUST_UNDER,
                        Thresholds.NEAR_LIMIT_PERCENT,
                        Thresholds.TIMES_THOSE_JUST_OVER);
            case ENTRY_ENDED_EXCEEDANCE -> Message.of("signal_rule_ended");
            case EXCEEDANCE_WITHDRAWN -> Message.of("signal_rule_withdrawn");
        };
    }

    /** How it can come about with nothing wrong. */
    public Message ordinaryCause() {
        return Message.of("signal_cause_" + name());
    }

    public Message whatToCheck() {
        return Message.of("signal_check_" + name());
    }
}
