package vn.truongan.survey;

import java.util.List;
import java.util.UUID;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;

/**
 * Fired as the last step of the transaction that issues a survey. The caller is its lab, or the employer that entered it.
 *
 * @param points as they were judged, with their readings
 */
public record SurveyIssued(UUID surveyId, List<MeasuredPoint> points, List<PointResult> results) {}
