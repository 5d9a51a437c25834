package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;

/** Starts children, notices when one dies, and stops them in reverse order when it is closed or the JVM ends. */
final class Supervisor implements AutoCloseable {

    @FunctionalInterface
    interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final DataFolder folder;
    private final Deque<Child> newestFirst = new ArrayDeque<>();
    private final List<Child> services = new CopyOnWriteArrayList<>();
    private volatile boolean closing;

    Supervisor(DataFolder folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop-children"));
    }

    /** A command for the Java that runs the launcher, marked with the data folder. */
    ProcessBuilder java(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-D" + Processes.mark(folder.path()),
                "-Dfile.encoding=UTF-8",
                "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    /** Starts a child that has to keep running. */
    Child startService(String name, String logName, ProcessBuilder command) throws IOException {
        Child service = start(name, logName, command);
        services.add(service);
        return service;
    }

    /** Runs a child to its end, which has to be a success. */
    void runTask(String name, String logName, ProcessBuilder command) throws IOException, InterruptedException {
        Child task = start(name, logName, command);
        await(name, () -> !task.process().isAlive());
        if (task.process().exitValue() != 0) {
            requireNotClosing();
            throw task.failure();
        }
    }

    /** Waits for the condition, but no longer than every service lives. */
    void await(String what, Condition condition) throws IOException, InterruptedException {
        long started = System.nanoTime();
        while (!condition.holds()) {
            if (System.nanoTime() - started > PATIENCE.toNanos()) {
                throw new LaunchFailure("Gave up waiting for %s after %d minutes. The logs are in %s"
                        .formatted(what, PATIENCE.toMinutes(), folder.subfolder("logs")));
            }
            pauseAndCheck();
        }
    }

    /** Ends only by throwing: a failure when a service dies, a cancellation when the launcher is stopped. */
    void watch() throws IOException, InterruptedException {
        while (true) {
            pauseAndCheck();
        }
    }

    @Override
    public synchronized void close() {
        closing = true;
        while (!newestFirst.isEmpty()) {
            Child child = newestFirst.pop();
            if (child.process().isAlive()) {
                Console.say("Stopping " + child.name() + "...");
                Processes.end(child.process().toHandle());
            }
        }
    }

    /** Shares its monitor with {@link #close}, so that no child can start unseen while the others are being stopped. */
    private synchronized Child start(String name, String logName, ProcessBuilder command) throws IOException {
        requireNotClosing();
        Path log = folder.newLog(logName);
        Process process = command.command(Processes.inOwnGroup(command.command()))
                .directory(folder.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        var child = new Child(name, process, log);
        newestFirst.push(child);
        return child;
    }

    private void pauseAndCheck() throws IOException, InterruptedException {
        Thread.sleep(PAUSE.toMillis());
        List<Child> dead = services.stream()
                .filter(service -> !service.process().isAlive())
                .toList();
        requireNotClosing();
        if (!dead.isEmpty()) {
            throw dead.get(0).failure();
        }
    }

    private void requireNotClosing() {
        if (closing) {
            throw new CancellationException("The launcher is stopping");
        }
    }
}
