package vn.truongan.signal;

/** Our policy, not the law's. The queries and the words that explain them both take their figures from here. */
final class Thresholds {
    static final int MONTHS_LOOKED_BACK = 12;
    static final int DAYS_AS_TASK = 30;

    /** Fewer or rounder values would agree by chance among the country's surveys. */
    static final int DISTINCT_VALUES = 6;

    static final int SIGNIFICANT_DIGITS = 15;

    static final int WITHDRAWALS = 3;
    static final int WITHDRAWN_PERCENT = 20;

    static final int NEAR_LIMIT_PERCENT = 10;
    static final int POINTS_JUST_UNDER = 5;
    static final int SURVEYS_JUST_UNDER = 3;

    /** A field knows nothing of the limit, so about as many points should lie just over it as just under. */
    static final int TIMES_THOSE_JUST_OVER = 4;

    private Thresholds() {}
}
