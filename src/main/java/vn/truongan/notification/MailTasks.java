package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** Whoever expects alerts by mail, and would get none, hears of it on the first page. */
@ApplicationScoped
class MailTasks implements TaskSource {
    private final Recipients recipients;

    MailTasks(Recipients recipients) {
        this.recipients = recipients;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        MailStatus status = recipients.status();
        return status.needsAttention()
                ? List.of(new Task(
                        Urgency.NEXT, Message.of("task_mail"), Message.label(status), MailSettingsPages.PATH, null))
                : List.of();
    }
}
