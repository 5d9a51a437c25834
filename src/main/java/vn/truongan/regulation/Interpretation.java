package vn.truongan.regulation;

/** A place where QCVN 21 cannot be applied word for word, and what is applied instead. */
public enum Interpretation {
    /** Table 1's power density is in W/m². */
    I1,
    /** Table 2's power density is in µW/cm². */
    I2,
    /** Both feet above 100 kHz: 200 mA. */
    I3,
    /** Contact current from 100 kHz to 100 MHz: 100 mA. */
    I4,
    /** Several sources, broadband meters, near field and pulses follow TCVN 3718-1. */
    I5,
    /** Heights average as squares. */
    I6,
    /** A shift over 8 hours in a weak field is noted, not failed. */
    I7,
    /** A job's limited stays add up and are held to the highest step. */
    I8,
    /** E or H stands in for power density; no stay above the last step. */
    I9
}
