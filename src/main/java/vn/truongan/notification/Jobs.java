package vn.truongan.notification;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import vn.truongan.storage.DatabaseWatch;

/** Every replica runs these. Each does whatever is due under a database lock, so a missed or a doubled run is harmless. */
@ApplicationScoped
class Jobs {

    private final Announcer announcer;
    private final Reminders reminders;
    private final Postman postman;

    Jobs(Announcer announcer, Reminders reminders, Postman postman) {
        this.announcer = announcer;
        this.reminders = reminders;
        this.postman = postman;
    }

    @Scheduled(
            every = "3s",
            delayed = "3s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseWatch.IsDown.class)
    void announce() {
        announcer.announceAll();
    }

    /** Apart from the others, so that a slow mail server holds up no notice, and the morning's digests no alert. */
    @Scheduled(
            every = "5s",
            delayed = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseWatch.IsDown.class)
    void sendUrgentMail() {
        postman.deliverAll(MailPurpose.ALERT);
        postman.deliverAll(MailPurpose.CONFIRMATION);
    }

    /** In this order, so that after downtime the day's one digest has everything. */
    @Scheduled(
            every = "1m",
            delayed = "30s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseWatch.IsDown.class)
    void remindAndSendDigests() {
        announcer.announceAll();
        reminders.remindAll();
        postman.deliverAll(MailPurpose.DIGEST);
    }
}
