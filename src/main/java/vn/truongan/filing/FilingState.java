package vn.truongan.filing;

public enum FilingState {
    /** Of a report that is owed. No filing has this state. */
    NOT_FILED,
    SUBMITTED,
    ACCEPTED,
    RETURNED;

    /** Whether it is the filer's turn. */
    public boolean awaitsFiler() {
        return this == NOT_FILED || this == RETURNED;
    }

    /** The theme's name for its look. */
    public String tone() {
        return switch (this) {
            case NOT_FILED -> "doubtful";
            case SUBMITTED -> "info";
            case ACCEPTED -> "good";
            case RETURNED -> "bad";
        };
    }
}
