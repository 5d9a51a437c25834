package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {

    private DataFolder folder;
    private Supervisor supervisor;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = DataFolder.lock(temp);
        supervisor = new Supervisor(folder);
    }

    @AfterEach
    void close() throws IOException {
        supervisor.close();
        folder.close();
    }

    @Test
    void stopsChildrenInReverseOrder() throws Exception {
        for (String name : List.of("database", "login", "portal")) {
            Child child = start(
                    name, "trap 'echo %s >> stopped; exit' TERM; echo up; while sleep 0.1; do :; done".formatted(name));
            supervisor.await(name, () -> Logs.lines(child.log()).contains("up"));
        }

        supervisor.close();

        assertThat(Files.readAllLines(folder.path().resolve("stopped"))).containsExactly("portal", "login", "database");
    }

    @Test
    void saysWhyAChildDiedAndWhereItsLogIs() throws IOException {
        Child child = start("login", "echo 'The disk is full'; echo '    at Some.frame'; exit 3");

        assertThatThrownBy(supervisor::watch)
                .hasMessageContainingAll(
                        "login ended with exit code 3",
                        "The disk is full",
                        child.log().toString())
                .hasMessageNotContaining("Some.frame");
    }

    @Test
    void startsNothingOnceItIsStopping() {
        supervisor.close();

        assertThatThrownBy(() -> start("portal", "sleep 60")).isInstanceOf(CancellationException.class);
    }

    @Test
    void findsOnlyTheLeftoversOfItsOwnFolder() throws Exception {
        Path program = Files.writeString(folder.path().resolve("Idle.java"), """
                class Idle {
                    public static void main(String[] arguments) throws Exception {
                        System.out.println("up");
                        System.in.read();
                    }
                }
                """);
        Child child = supervisor.startService("idle", "idle", supervisor.java(List.of(program.toString())));
        supervisor.await("idle", () -> Logs.lines(child.log()).contains("up"));
        start("bystander", "read line # " + Processes.mark(folder.path()));

        assertThat(Processes.leftOverFrom(folder.path()))
                .containsExactly(child.process().toHandle());
        assertThat(Processes.leftOverFrom(folder.path().getParent())).isEmpty();
    }

    private Child start(String name, String script) throws IOException {
        return supervisor.startService(name, name, new ProcessBuilder("sh", "-c", script));
    }
}
