package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.input.Upload;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** A survey's files as they were sent. Only whoever made it has them, since a workbook may hold other clients' sheets. */
@ApplicationScoped
@Transactional
public class Originals {

    private final Lists lists;
    private final Surveys surveys;
    private final Tenant tenant;

    Originals(Lists lists, Surveys surveys, Tenant tenant) {
        this.lists = lists;
        this.surveys = surveys;
        this.tenant = tenant;
    }

    /** Files count from 1. */
    Upload find(UUID surveyId, int number) {
        SurveyView survey = surveys.find(surveyId);
        Condition wanted = Condition.of("f.surveyId = :survey", "survey", surveyId)
                .and("f.number = :number", "number", number)
                .and("f.labId = :lab", "lab", tenant.caller().organisationId());
        byte[] content = lists.one(byte[].class, "select f.content from SurveyFile f", wanted)
                .orElseThrow(Refusal::notFound);
        return new Upload(survey.source().files().get(number - 1).name(), content);
    }
}
