package vn.truongan.survey;

import java.util.UUID;

/** Fired as the last step of the transaction that issues a survey, with the lab as the caller. */
public record SurveyIssued(UUID surveyId) {}
