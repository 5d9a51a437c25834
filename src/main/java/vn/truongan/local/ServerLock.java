package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** PostgreSQL's {@code postmaster.pid}, which a server writes as it starts and leaves behind if it is killed. */
record ServerLock(List<String> lines) {

    private static final int LINE_OF_PROCESS = 0;
    private static final int LINE_OF_PORT = 3;

    static ServerLock in(Path cluster) throws IOException {
        Path file = cluster.resolve("postmaster.pid");
        return new ServerLock(Files.exists(file) ? Files.readAllLines(file) : List.of());
    }

    /** The id may be another program's by now, or that of a dead process that nobody has reaped. */
    boolean isHeld() {
        return processId()
                .flatMap(ProcessHandle::of)
                .filter(Processes::isPostgres)
                .isPresent();
    }

    /** In single-user mode the file has it negated. */
    Optional<Long> processId() {
        return number(LINE_OF_PROCESS).map(Math::abs);
    }

    Optional<Integer> port() {
        return number(LINE_OF_PORT).map(Long::intValue);
    }

    private Optional<Long> number(int line) {
        return lines.stream()
                .skip(line)
                .limit(1)
                .map(String::strip)
                .filter(text -> text.matches("-?\\d{1,10}"))
                .map(Long::valueOf)
                .findFirst();
    }
}
