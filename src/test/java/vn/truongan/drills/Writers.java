package vn.truongan.drills;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import vn.truongan.local.DemoAccount;

/** Programs that register a site, order its survey, upload it and issue it, over and over until they are stopped. */
final class Writers implements AutoCloseable {

    static final int AT_ONCE = 4;
    private static final int SURVEYS_IN_A_WHILE = 8;
    private static final long PAUSE_AFTER_REFUSAL_MILLIS = 200;

    private final Employer employer;
    private final Lab lab;
    private final Queue<Attempt> attempts = new ConcurrentLinkedQueue<>();
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    private final List<Future<Void>> running;
    private volatile boolean stopping;

    Writers(String url, String loginUrl) {
        employer = new Employer(Client.of(DemoAccount.EMPLOYER, url, loginUrl));
        lab = Lab.of(Client.of(DemoAccount.LAB, url, loginUrl));
        running = Stream.generate(() -> threads.submit(this::write))
                .limit(AT_ONCE)
                .toList();
    }

    void letThemWork() throws InterruptedException {
        long goal = issued() + SURVEYS_IN_A_WHILE;
        Findings.await("more surveys to be issued", () -> issued() >= goal);
    }

    Duration awaitSuccess() throws InterruptedException {
        long before = successes();
        return Findings.await("a write to succeed", () -> successes() > before);
    }

    List<Answer> failures() {
        return answers.stream().filter(answer -> !answer.isSuccess()).toList();
    }

    /** Stops them, and holds the records to what was acknowledged. Gives the figures. */
    String audit(String url, String loginUrl) throws Exception {
        close();
        for (Future<Void> writer : running) {
            writer.get();
        }
        Employer reader = new Employer(Client.of(DemoAccount.EMPLOYER, url, loginUrl));
        Lab finisher = Lab.of(Client.of(DemoAccount.LAB, url, loginUrl));
        attempts.forEach(attempt -> attempt.audit(reader, finisher));
        Duration slowest = answers.stream()
                .map(Answer::took)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return "%d surveys acknowledged, %d cut short; %d of %d requests failed; slowest %s"
                .formatted(
                        issued(),
                        attempts.stream().filter(Attempt::wasCutShort).count(),
                        failures().size(),
                        answers.size(),
                        Findings.seconds(slowest));
    }

    @Override
    public void close() {
        stopping = true;
        threads.shutdown();
    }

    private Void write() throws InterruptedException {
        while (!stopping) {
            Attempt attempt = Attempt.make(employer, lab, answers::add);
            attempts.add(attempt);
            if (!attempt.issued()) {
                Thread.sleep(PAUSE_AFTER_REFUSAL_MILLIS);
            }
        }
        return null;
    }

    private long issued() {
        return attempts.stream().filter(Attempt::issued).count();
    }

    private long successes() {
        return answers.stream().filter(Answer::isSuccess).count();
    }
}
