package vn.truongan.intake;

/** Why a row or a column gave no reading. */
public enum PassOverReason {
    TITLE,
    EMPTY_ROW,
    COLUMN_NUMBERS,
    SECTION_OR_NOTE,
    NOT_MEASURED,
    LIMIT_ROW,
    SUMMARY_ROW,
    SIGNATURE,
    OTHER_TABLE,
    UNUSED_COLUMN,
    METER_MESSAGE,
    MORE
}
