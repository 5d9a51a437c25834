package vn.truongan.survey;

public enum SurveyState {
    DRAFT,
    ISSUED,
    WITHDRAWN
}
