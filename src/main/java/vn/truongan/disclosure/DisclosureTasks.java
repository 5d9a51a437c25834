package vn.truongan.disclosure;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

@ApplicationScoped
class DisclosureTasks implements TaskSource {
    private final SurveysToTell surveys;

    DisclosureTasks(SurveysToTell surveys) {
        this.surveys = surveys;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        return Task.each(
                surveys.untold(SurveysToTell.Filter.NONE, Task.FEW),
                DisclosureTasks::tell,
                "disclosure_task_all",
                "/workers");
    }

    private static Task tell(SurveyToTell survey) {
        return new Task(
                Urgency.NEXT,
                Message.of("disclosure_task", survey.siteName()),
                survey.revision()
                        ? Message.of("disclosure_task_why_revised", survey.measuredOn())
                        : Message.of("disclosure_task_why", survey.measuredOn()),
                "/sites/" + survey.siteId() + "/disclosures",
                null);
    }
}
