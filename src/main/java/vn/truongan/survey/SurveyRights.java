package vn.truongan.survey;

import java.util.List;
import vn.truongan.intake.PassedOver;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;

/**
 * What the reader of a survey's page is to it.
 *
 * @param isAuthor whether the reader's organisation made it, and so has its original files
 */
public record SurveyRights(boolean isLab, boolean isAuthor, boolean canWrite, boolean canReject) {
    static SurveyRights of(Caller reader, SurveyView survey) {
        boolean isAuthor = reader.organisationId().equals(survey.labId());
        return new SurveyRights(
                reader.is(OrganisationKind.LAB),
                isAuthor,
                isAuthor && reader.writesAs(reader.kind()),
                survey.isOutside() && survey.stands() && reader.writesAs(OrganisationKind.AUTHORITY));
    }

    /** An employer must not be able to leave a column of readings out unseen. */
    public List<PassedOver> shownOf(SurveySource.File file) {
        return isAuthor ? file.passedOver() : file.unusedColumns();
    }
}
