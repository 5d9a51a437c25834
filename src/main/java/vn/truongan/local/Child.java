package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;

/** A process that the launcher started, and the file that its output goes to. */
record Child(String name, Process process, Path log) {

    /** Says that it has ended, with its last words. */
    LaunchFailure failure() throws IOException {
        return new LaunchFailure(
                "Cannot go on: %s ended with exit code %d. The end of its log:\n%s\nThe whole log is %s"
                        .formatted(name, process.exitValue(), Logs.lastWords(log), log));
    }
}
