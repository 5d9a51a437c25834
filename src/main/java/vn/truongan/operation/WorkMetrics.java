package vn.truongan.operation;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.FailedExecution;
import io.quarkus.scheduler.ScheduledExecution;
import io.quarkus.scheduler.SuccessfulExecution;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import vn.truongan.survey.SurveyIssued;

/** What this replica has done since it started. */
@Startup
@Singleton
class WorkMetrics {

    private final MeterRegistry registry;
    private final Counter surveys;
    private final Map<String, AtomicLong> lastSuccesses = new ConcurrentHashMap<>();

    WorkMetrics(MeterRegistry registry) {
        this.registry = registry;
        this.surveys = Counter.builder("truongan.surveys.issued")
                .description("Surveys issued, with revisions and results that employers entered")
                .register(registry);
    }

    void issued(@Observes(during = TransactionPhase.AFTER_SUCCESS) SurveyIssued survey) {
        surveys.increment();
    }

    void succeeded(@Observes SuccessfulExecution run) {
        lastSuccesses
                .computeIfAbsent(jobOf(run.getExecution()), this::newLastSuccess)
                .set(run.getExecution().getFireTime().getEpochSecond());
    }

    void failed(@Observes FailedExecution run) {
        Counter.builder("truongan.job.failures")
                .description("Runs of a job that failed as a whole")
                .tag("task", jobOf(run.getExecution()))
                .register(registry)
                .increment();
    }

    /** The label is not "job", which Prometheus gives to whatever it scrapes. */
    private AtomicLong newLastSuccess(String job) {
        var second = new AtomicLong();
        Gauge.builder("truongan.job.last.success", second::get)
                .description("When the latest successful run of a job began, in Unix time")
                .baseUnit("seconds")
                .tag("task", job)
                .register(registry);
        return second;
    }

    private static String jobOf(ScheduledExecution run) {
        String method = requireNonNullElse(run.getTrigger().getMethodDescription(), "other");
        return method.substring(method.indexOf('#') + 1);
    }
}
