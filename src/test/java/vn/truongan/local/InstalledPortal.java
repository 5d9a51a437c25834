package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** The package as a user gets it: unzipped outside the checkout and run through {@code bin/truongan}. */
public final class InstalledPortal implements AutoCloseable {

    private static final String END_OF_READY_MESSAGE = "Press Ctrl-C to stop.";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path root;
    private final Path script;
    private Path dataFolder;
    private Ports ports;
    private Process launcher;

    private InstalledPortal(Path root, Path script) {
        this.root = root;
        this.script = script;
        this.dataFolder = root.resolve("data");
    }

    public static InstalledPortal unzip() throws IOException {
        Path zip = Path.of(Objects.requireNonNull(System.getProperty("truongan.package"), "Run this with mvn verify"));
        Path root = Files.createTempDirectory("truongan installed ").toRealPath();
        // The real unzip, so that the script's permission to run is tested too.
        assertThat(Processes.succeeds(List.of("unzip", "-q", zip.toString(), "-d", root.toString())))
                .as("unzip %s", zip)
                .isTrue();
        String folder = zip.getFileName().toString().replace(".zip", "");
        assertThat(root.toFile().list()).containsExactly(folder);
        return new InstalledPortal(root, root.resolve(folder).resolve("bin/truongan"));
    }

    /** Starts on {@link #dataFolder} and on new free ports, and waits for the ready message. */
    public InstalledPortal start(String... flags) throws IOException, InterruptedException {
        ports = freePorts();
        List<String> arguments = new ArrayList<>(List.of(
                "start", "--data=" + dataFolder(), "--port=" + ports.portal(), "--login-port=" + ports.login()));
        arguments.addAll(List.of(flags));
        launch(arguments);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!console().contains(END_OF_READY_MESSAGE)) {
            boolean ended = launcher.waitFor(200, TimeUnit.MILLISECONDS);
            assertThat(ended || Instant.now().isAfter(deadline))
                    .withFailMessage("The portal did not get ready:%n%s", console())
                    .isFalse();
        }
        return this;
    }

    /** Runs a command that ends by itself, and gives its exit code. */
    public int run(String... arguments) throws IOException, InterruptedException {
        launch(List.of(arguments));
        awaitEnd();
        return launcher.exitValue();
    }

    /** Backs up the running portal, stops it, and restores into a new folder, on which it starts from then on. */
    public void moveByBackup() throws IOException, InterruptedException {
        runBeside("backup", "backup.zip", "--data=" + dataFolder);
        stop();
        FileUtils.deleteDirectory(dataFolder.toFile());
        dataFolder = root.resolve("restored");
        runBeside("restore", "backup.zip", "--data=" + dataFolder);
    }

    public String url() {
        return ports.portalUrl();
    }

    /** Keycloak's address, with no path. */
    public String loginUrl() {
        return ports.loginUrl();
    }

    /** That of the latest command. */
    public Process process() {
        return launcher;
    }

    public Path dataFolder() {
        return dataFolder;
    }

    /** What the latest command has printed so far. */
    public String console() throws IOException {
        return new String(Files.readAllBytes(root.resolve("console.log")), StandardCharsets.UTF_8);
    }

    /** Sends SIGTERM, and asserts that nothing the launcher started outlives it. */
    public void stop() throws IOException, InterruptedException {
        List<ProcessHandle> descendants = launcher.descendants().toList();
        launcher.destroy();
        awaitEnd();
        assertThat(descendants).as("Processes left running").noneMatch(ProcessHandle::isAlive);
    }

    @Override
    public void close() throws IOException {
        if (launcher != null) {
            Processes.end(launcher.toHandle());
        }
        Processes.leftOverFrom(dataFolder()).forEach(Processes::end);
        FileUtils.deleteDirectory(root.toFile());
    }

    static Ports freePorts() throws IOException {
        try (ServerSocket portal = takePort();
                ServerSocket login = takePort()) {
            return new Ports(portal.getLocalPort(), login.getLocalPort());
        }
    }

    static ServerSocket takePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private void launch(List<String> arguments) throws IOException {
        assertThat(launcher != null && launcher.isAlive()).as("Still running").isFalse();
        launcher = command(arguments)
                .redirectOutput(root.resolve("console.log").toFile())
                .start();
    }

    private void runBeside(String... arguments) throws IOException, InterruptedException {
        Process process = command(List.of(arguments)).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private ProcessBuilder command(List<String> arguments) {
        var command = new ProcessBuilder(script.toString());
        command.command().addAll(arguments);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("LC_ALL", "C");
        return command.directory(root.toFile()).redirectErrorStream(true);
    }

    private void awaitEnd() throws IOException, InterruptedException {
        assertThat(launcher.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .withFailMessage("The launcher did not end:%n%s", console())
                .isTrue();
    }
}
