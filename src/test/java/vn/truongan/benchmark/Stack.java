package vn.truongan.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import vn.truongan.local.DemoAccount;
import vn.truongan.local.LocalServices;
import vn.truongan.testing.Api;
import vn.truongan.testing.Visitor;

/**
 * PostgreSQL, Keycloak and the packaged portal, on a data folder that lasts for one run. The database under the portal
 * can be exchanged while it runs, so that every size is served by the same compiled code.
 */
final class Stack {
    static final int HEAP_MB = 512;
    private static final String SERVED = "truongan";

    private final Path folder;
    private final LocalServices services;
    private final Process portal;
    private final Heap heap;
    private String served = "models";

    Stack(Path output) throws IOException, InterruptedException {
        int portalPort;
        int loginPort;
        try (ServerSocket one = freePort();
                ServerSocket other = freePort()) {
            portalPort = one.getLocalPort();
            loginPort = other.getLocalPort();
        }
        folder = Files.createTempDirectory("truongan-benchmark");
        services = LocalServices.start(folder, portalPort, loginPort, true);
        heap = new Heap(output.resolve("gc.log"));
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MB + "m",
                heap.option(),
                "-jar",
                "target/quarkus-app/quarkus-run.jar");
        command.environment().putAll(services.portalEnvironment());
        command.environment().put("BENCHMARK_BARE_PAGE", "true");
        portal = command.redirectErrorStream(true)
                .redirectOutput(output.resolve("portal.log").toFile())
                .start();
        // Also on Ctrl-C, which would otherwise leave three servers and gigabytes behind.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Uncheck.run(this::stop)));
    }

    String url() {
        return services.portalEnvironment().get("TRUONGAN_URL");
    }

    Heap heap() {
        return heap;
    }

    Api api(DemoAccount account) {
        return Country.api(account, url(), services.loginUrl());
    }

    Visitor signIn(DemoAccount account) {
        return new Visitor(url()).signIn(account.login(), DemoAccount.PASSWORD);
    }

    /** The one that is being served. */
    Database database() {
        return new Database(services.superuserJdbcUrl());
    }

    void playModels() throws InterruptedException {
        awaitPortal();
        try (Database demo = database()) {
            Country.playModels(demo, url(), services.loginUrl());
        }
    }

    void makeCountry(Size size) {
        try (Database server = server()) {
            setAside(server);
            server.run("create database %s owner truongan_owner template models".formatted(size.label()));
            bringBack(server, served);
        }
        try (Database country = new Database(Database.urlOf(size.label(), services.superuserJdbcUrl()))) {
            Country.multiply(country, size);
            country.run("checkpoint");
        }
    }

    void serve(Size size) throws InterruptedException {
        try (Database server = server()) {
            setAside(server);
            bringBack(server, size.label());
        }
        // The portal looks for its database once a second, and refuses requests until it has found it again.
        TimeUnit.SECONDS.sleep(2);
        awaitPortal();
    }

    private void stop() throws IOException {
        portal.destroyForcibly().onExit().join();
        services.close();
        FileUtils.deleteDirectory(folder.toFile());
    }

    private void setAside(Database server) {
        server.run("alter database %s allow_connections false".formatted(SERVED));
        server.run("select pg_terminate_backend(pid) from pg_stat_activity where datname = ?", SERVED);
        server.run("alter database %s rename to %s".formatted(SERVED, served));
    }

    private void bringBack(Database server, String name) {
        server.run("alter database %s allow_connections true".formatted(name));
        server.run("alter database %s rename to %s".formatted(name, SERVED));
        served = name;
    }

    private Database server() {
        return new Database(Database.urlOf("postgres", services.superuserJdbcUrl()));
    }

    private void awaitPortal() throws InterruptedException {
        while (!Http.isUp(url() + "/q/health/ready")) {
            if (!portal.isAlive()) {
                throw new IllegalStateException("The portal has stopped; see portal.log");
            }
            TimeUnit.MILLISECONDS.sleep(200);
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
