package vn.truongan.filing;

/** A figure of a yearly report. Filings keep these as JSON: add constants, but never rename or remove one. */
public enum Indicator {
    EMPLOYERS,
    SITES,
    SITES_EXCEEDED,
    SITES_INCONCLUSIVE,
    SITES_NOT_MEASURED,
    SITES_LAPSED,
    SITES_COMPLIANT,
    SITES_INACTIVE,
    SITES_OVERDUE,
    SITES_DECLARED,
    TRANSMITTERS,
    SURVEYS,
    SURVEYS_DECLARED,
    SURVEYS_DISCLOSED,
    POINTS,
    POINTS_COMPLIANT,
    POINTS_EXCEEDED,
    POINTS_INCONCLUSIVE,
    ACTIONS,
    ACTIONS_UNFINISHED,
    ACTIONS_CLOSED_DECLARED,
    HEALTH_CHECKS,
    WORKERS_EXAMINED,
    ARTICLES_ISSUED,
    ARTICLES_IN_USE,
    ARTICLES_OVERDUE;

    /** Whether it stands by itself. The others are parts of the last one before them that does. */
    public boolean isWhole() {
        return switch (this) {
            case EMPLOYERS,
                    SITES,
                    TRANSMITTERS,
                    SURVEYS,
                    POINTS,
                    ACTIONS,
                    HEALTH_CHECKS,
                    ARTICLES_ISSUED,
                    ARTICLES_IN_USE -> true;
            default -> false;
        };
    }
}
