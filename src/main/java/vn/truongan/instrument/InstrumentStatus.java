package vn.truongan.instrument;

/** Whether an instrument may be taken out to measure today. */
public enum InstrumentStatus {
    CURRENT,
    DUE_SOON,
    OVERDUE,
    UNCALIBRATED,
    RETIRED
}
