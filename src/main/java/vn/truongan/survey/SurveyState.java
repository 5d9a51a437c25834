package vn.truongan.survey;

public enum SurveyState {
    DRAFT,
    ISSUED,
    /** A revision has taken its place. */
    SUPERSEDED,
    WITHDRAWN
}
