package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the packaged launcher answers before it starts any service. */
class LauncherIT {

    private static InstalledPortal portal;

    @TempDir
    Path data;

    @BeforeAll
    static void install() throws IOException {
        portal = InstalledPortal.unzip();
    }

    @AfterAll
    static void remove() throws IOException {
        portal.close();
    }

    @Test
    void explainsItsFlags() throws Exception {
        assertThat(portal.run("start", "--help")).isZero();
        assertThat(portal.console()).contains("--demo", "--data", "--port", "--login-port");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            begin                                 | 2 | Unmatched argument
            backup                                | 2 | Missing required parameter: 'FILE'
            restore absent.zip                    | 1 | There is no file
            start --colour                        | 2 | Unknown option: '--colour'
            start --port eighty                   | 2 | Invalid value for option '--port'
            start --login-port 70000              | 1 | --login-port must be between 1 and 65535
            start --port 18000 --login-port 18000 | 1 | --port and --login-port must differ
            """)
    void refusesBadArguments(String arguments, int exitCode, String message) throws Exception {
        assertThat(portal.run(arguments.split(" "))).isEqualTo(exitCode);
        assertThat(portal.console()).contains(message).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"--port, --login-port", "--login-port, --port"})
    void namesATakenPortAndItsFlag(String flag, String otherFlag) throws Exception {
        try (ServerSocket taken = InstalledPortal.takePort()) {
            int port = taken.getLocalPort();
            int free = InstalledPortal.freePorts().portal();

            assertThat(portal.run("start", "--data=" + data, flag + "=" + port, otherFlag + "=" + free))
                    .isOne();
            assertThat(portal.console()).contains("Port " + port + " is not available", "Choose another with " + flag);
        }
    }

    @Test
    void refusesAFolderInUse() throws Exception {
        try (DataFolder held = DataFolder.lock(data)) {
            assertThat(startOnFreePorts()).isOne();
            assertThat(portal.console()).contains(held.path() + " is in use by another launcher");
        }
    }

    @Test
    void refusesToRunADemoFolderForReal() throws Exception {
        try (DataFolder folder = DataFolder.lock(data)) {
            folder.requireMode(true);
        }

        assertThat(startOnFreePorts()).isOne();
        assertThat(portal.console()).contains("holds a demo. Start it with --demo");
    }

    private int startOnFreePorts() throws Exception {
        Ports ports = InstalledPortal.freePorts();
        return portal.run("start", "--data=" + data, "--port=" + ports.portal(), "--login-port=" + ports.login());
    }
}
