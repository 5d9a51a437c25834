package vn.truongan.intake;

/** What the reader filled in, or wants a person to check. */
public enum AssumptionKind {
    FREQUENCY_FROM_TRANSMITTERS,
    FREQUENCY_FROM_ROW_ABOVE,
    NAME_FROM_ROW_ABOVE,
    BELOW_FLOOR,
    ABOVE_RANGE,
    DATE_NOT_GIVEN,
    DATE_DIFFERS,
    SAME_NAME_IN_SECTIONS,
    NAME_WITHOUT_ACCENTS,
    MORE
}
