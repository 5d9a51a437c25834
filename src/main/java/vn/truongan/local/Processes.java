package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Marks, finds and ends the processes of a data folder. */
final class Processes {

    private static final Duration GRACE = Duration.ofSeconds(20);
    private static final Set<String> PROGRAMS = Set.of("java", "postgres", "initdb");

    private Processes() {}

    /** A setting that does nothing but show, on a child's command line, which data folder it serves. */
    static String mark(Path dataFolder) {
        return "truongan_launcher.data_folder=" + dataFolder;
    }

    /** The children of a launcher that was killed, PostgreSQL last. A stored process id could be another's by now. */
    static List<ProcessHandle> leftOverFrom(Path dataFolder) {
        return ProcessHandle.allProcesses()
                .filter(process -> PROGRAMS.contains(program(process)))
                .filter(process -> process.info().arguments().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(argument -> argument.endsWith(mark(dataFolder))))
                .sorted(Comparator.comparing(Processes::isPostgres))
                .toList();
    }

    /** Ctrl-C goes to the terminal's whole process group. Children stay out of it, to be stopped in order. */
    static List<String> inOwnGroup(List<String> command) {
        boolean macOs = System.getProperty("os.name").startsWith("Mac");
        Stream<String> prefix = macOs ? Stream.of("perl", "-e", "setpgrp; exec @ARGV") : Stream.of("setsid");
        return Stream.concat(prefix, command.stream()).toList();
    }

    /** Asks the process to end, and kills it and its descendants if they will not. */
    static void end(ProcessHandle process) {
        List<ProcessHandle> family =
                Stream.concat(Stream.of(process), process.descendants()).toList();
        // On SIGTERM PostgreSQL would wait for its clients to leave. SIGINT is its clean, fast shutdown.
        if (!(isPostgres(process) && succeeds(List.of("sh", "-c", "kill -s INT " + process.pid())))) {
            process.destroy();
        }
        awaitEnd(process);
        family.forEach(ProcessHandle::destroyForcibly);
        family.forEach(Processes::awaitEnd);
    }

    /** Runs a short command and drops its output. A command that is not installed does not succeed. */
    static boolean succeeds(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static void awaitEnd(ProcessHandle process) {
        process.onExit()
                .completeOnTimeout(process, GRACE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    static boolean isPostgres(ProcessHandle process) {
        return program(process).equals("postgres");
    }

    private static String program(ProcessHandle process) {
        // Linux adds a suffix once the program's file has been replaced, as by an update of Java.
        return process.info().command().orElse("").replaceAll(".*/| \\(deleted\\)$", "");
    }
}
