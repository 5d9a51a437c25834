package vn.truongan.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.io.FileUtils;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;

/**
 * The processes of {@code deploy/loopback/topology.sh} with the demo's data, and a mail server. With
 * {@code -Ddrills.folder} they live in that folder, and a later run finds them as they were left.
 */
final class Topology implements AutoCloseable {

    private static final String KEPT_FOLDER = System.getProperty("drills.folder");
    private static final int PORT = Integer.getInteger("drills.port", 18443);
    private static final int MAIL_PORT = PORT + 6;

    /** The writers are one organisation, and far faster than any real one. */
    private static final Map<String, String> PORTAL_SETTINGS = Map.of(
            "TRUONGAN_LIMITS_UPLOADS", "0",
            "TRUONGAN_LIMITS_EXPORTS", "0",
            "TRUONGAN_SMTP_HOST", "127.0.0.1",
            "TRUONGAN_SMTP_PORT", String.valueOf(MAIL_PORT),
            "TRUONGAN_SMTP_TLS", "none",
            "TRUONGAN_SMTP_FROM", "portal@example.test");

    final Path folder;
    final GreenMail mail = new GreenMail(new ServerSetup(MAIL_PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

    private final Properties settings = new Properties();
    private final Set<Part> frozen = new HashSet<>();

    Topology() throws IOException, InterruptedException, GeneralSecurityException {
        folder = KEPT_FOLDER == null ? Files.createTempDirectory("truongan-drills") : Path.of(KEPT_FOLDER);
        if (Files.notExists(folder.resolve("settings.env"))) {
            script("create", List.of("--demo", "--port", String.valueOf(PORT)));
        }
        try (Reader file = Files.newBufferedReader(folder.resolve("settings.env"))) {
            settings.load(file);
        }
        trustTheProxy();
    }

    String setting(String name) {
        return settings.getProperty(name);
    }

    String url() {
        return setting("TRUONGAN_URL");
    }

    /** Past the proxy. */
    String url(Part part) {
        return "http://127.0.0.1:" + setting(part + "_PORT");
    }

    Client client(DemoAccount account) {
        return Client.of(account, url(), url());
    }

    Visitor signIn(DemoAccount account) {
        Visitor visitor = new Visitor(url()).signIn(account.login(), DemoAccount.PASSWORD);
        // Keycloak's pages are at the same address, so landing there proves nothing.
        assertThat(visitor.cookies().keySet()).anyMatch(name -> name.startsWith("q_session"));
        return visitor;
    }

    /** Returns once they are ready, and gives how long that took. */
    Duration start(Part... parts) throws IOException, InterruptedException {
        long began = System.nanoTime();
        script("start", Stream.of(parts).map(Part::inScript).toList());
        return Findings.since(began);
    }

    /** In good order. */
    void stop(Part... parts) throws IOException, InterruptedException {
        script("stop", Stream.of(parts).map(Part::inScript).toList());
    }

    void kill(Part part) throws IOException, InterruptedException {
        List<ProcessHandle> processes = processesOf(part);
        processes.forEach(ProcessHandle::destroyForcibly);
        Findings.await("the end of " + part, () -> processes.stream().noneMatch(ProcessHandle::isAlive));
    }

    /** It keeps its connections and answers nothing, like a host that the network has lost. */
    void freeze(Part part) throws IOException, InterruptedException {
        frozen.add(part);
        signal("STOP", part);
    }

    void thaw(Part part) throws IOException, InterruptedException {
        signal("CONT", part);
        frozen.remove(part);
    }

    /** Undoes whatever a drill has done, even one that failed half way. */
    void mend() throws IOException, InterruptedException {
        thawAll();
        if (!mail.isRunning()) {
            mail.start();
        }
        start();
        for (Part replica : List.of(Part.PORTAL_1, Part.PORTAL_2)) {
            Findings.await(
                    replica + " to offer signing in",
                    () -> Client.anonymous(url(replica)).get("/sign-in").status() == 302);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            mail.stop();
            thawAll();
            if (KEPT_FOLDER == null) {
                stop();
                FileUtils.copyDirectory(
                        folder.resolve("logs").toFile(),
                        Path.of("target/drill-logs").toFile());
                FileUtils.deleteDirectory(folder.toFile());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void thawAll() throws IOException, InterruptedException {
        for (Part part : List.copyOf(frozen)) {
            thaw(part);
        }
    }

    private List<ProcessHandle> processesOf(Part part) throws IOException {
        String id = Files.readString(folder.resolve("pids").resolve(part.inScript()));
        ProcessHandle leader = ProcessHandle.of(Long.parseLong(id.strip())).orElseThrow();
        return Stream.concat(Stream.of(leader), leader.descendants()).toList();
    }

    private void signal(String name, Part part) throws IOException, InterruptedException {
        for (ProcessHandle process : processesOf(part)) {
            new ProcessBuilder("sh", "-c", "kill -%s %d".formatted(name, process.pid()))
                    .start()
                    .waitFor();
        }
    }

    private void script(String command, List<String> arguments) throws IOException, InterruptedException {
        var builder = new ProcessBuilder("bash", "deploy/loopback/topology.sh", command, folder.toString());
        builder.command().addAll(arguments);
        builder.environment().putAll(PORTAL_SETTINGS);
        Process script = builder.redirectErrorStream(true).start();
        String output = new String(script.getInputStream().readAllBytes(), UTF_8);
        assertThat(script.waitFor()).as(output).isZero();
    }

    private void trustTheProxy() throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (InputStream file = Files.newInputStream(folder.resolve("proxy/certificate.pem"))) {
            trusted.setCertificateEntry(
                    "proxy", CertificateFactory.getInstance("X.509").generateCertificate(file));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        SSLContext.setDefault(tls);
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
    }
}
