package vn.truongan.local;

import static vn.truongan.local.Secrets.Name.CREDENTIALS_SECRET;
import static vn.truongan.local.Secrets.Name.KEYCLOAK_ADMIN_PASSWORD;
import static vn.truongan.local.Secrets.Name.KEYCLOAK_DB_PASSWORD;
import static vn.truongan.local.Secrets.Name.KEYCLOAK_LAUNCHER_SECRET;
import static vn.truongan.local.Secrets.Name.LOGIN_SECRET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/** The Keycloak server of a data folder, in production mode. */
record Keycloak(Launch launch) {

    static final String REALM_PATH = "/realms/truongan";

    /** With neither health nor metrics, Keycloak opens no management port. Without SSSD it leaves the system bus alone. */
    private static final List<String> BUILD = List.of(
            "build",
            "--db=postgres",
            "--health-enabled=false",
            "--metrics-enabled=false",
            "--spi-storage--sssd--enabled=false");

    /** The quick compiler and the simple collector shorten the start, and are ample for signing people in. */
    private static final List<String> TUNING = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseSerialGC",
            "-Xms256m",
            "-Xmx768m",
            "-XX:MetaspaceSize=192m");

    /** What bin/kc.sh passes. That script would stand between the launcher and the JVM, and outlive a kill. */
    private static final List<String> REQUIRED = List.of(
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
            "--add-opens=java.base/java.security=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Djava.util.concurrent.ForkJoinPool.common.threadFactory=io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
            "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
            "-Dpicocli.disable.closures=true",
            "-Dquarkus-log-max-startup-records=10000",
            "-Duser.language=en",
            "-Duser.country=US");

    /** By default the transaction manager binds a port, only to have a unique number. */
    private static final String NO_ID_PORT =
            "-DCoreEnvironmentBean.processImplementationClassName=com.arjuna.ats.internal.arjuna.utils.UuidProcessId";

    /** The built server, from the cache. */
    Path build() throws IOException, InterruptedException {
        Path archive = launch.installation().keycloakArchive();
        String name = "%s-%08x".formatted(FilenameUtils.getBaseName(archive.toString()), BUILD.hashCode());
        return launch.cache().entry(name, draft -> {
            Console.say("Unpacking and building Keycloak (once, about half a minute)...");
            Archives.unpackZip(archive, draft);
            launch.supervisor().runTask("Keycloak's build", "keycloak-build", command(draft, draft, BUILD));
        });
    }

    /** Starts the server and waits for the realm, which it imports if the database has none. */
    void start(Path server, Databases databases) throws IOException, InterruptedException {
        Console.say("Starting Keycloak on port " + launch.ports().login() + "...");
        Path realm = launch.installation().deploy().resolve("keycloak");
        Path home = freshHome(server);
        Path imports = Disk.privateFolder(home.resolve("data/import"));
        Disk.writePrivate(
                imports.resolve("truongan-realm.json"),
                RealmImport.assemble(realm, launch.demo()).toPrettyString());

        ProcessBuilder command = command(server, home, List.of("start", "--optimized", "--import-realm"));
        command.environment().putAll(serverSettings(realm.resolve("themes")));
        command.environment().putAll(credentials(databases));
        launch.supervisor().startService("Keycloak", "keycloak", command);
        launch.supervisor()
                .await(
                        "Keycloak",
                        () -> Http.isUp(launch.ports().login(), REALM_PATH + "/.well-known/openid-configuration"));
    }

    /** A home of its own keeps Keycloak from writing to the cache, which other data folders share. */
    private Path freshHome(Path server) throws IOException {
        FileUtils.deleteDirectory(launch.folder().subfolder("keycloak").toFile());
        Path home = launch.folder().subfolder("keycloak");
        Files.createSymbolicLink(home.resolve("lib"), server.resolve("lib"));
        return home;
    }

    private Map<String, String> serverSettings(Path themes) {
        return Map.of(
                "KC_HTTP_ENABLED",
                "true",
                "KC_HTTP_HOST",
                Ports.LOOPBACK,
                "KC_HTTP_PORT",
                String.valueOf(launch.ports().login()),
                "KC_HOSTNAME",
                launch.ports().loginUrl(),
                "KC_CACHE",
                "local",
                "KC_DB_POOL_MAX_SIZE",
                "20",
                "KC_SPI_THEME__FOLDER__DIR",
                themes.toString(),
                "TRUONGAN_URL",
                launch.ports().portalUrl());
    }

    /** Were there no administrator, Keycloak would let any local visitor create one. */
    private Map<String, String> credentials(Databases databases) {
        Secrets secrets = launch.secrets();
        return Map.of(
                "KC_DB_URL", databases.url(Databases.KEYCLOAK),
                "KC_DB_USERNAME", Databases.KEYCLOAK,
                "KC_DB_PASSWORD", secrets.get(KEYCLOAK_DB_PASSWORD),
                "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
                "KC_BOOTSTRAP_ADMIN_PASSWORD", secrets.get(KEYCLOAK_ADMIN_PASSWORD),
                "KC_BOOTSTRAP_ADMIN_CLIENT_ID", KeycloakAdmin.CLIENT_ID,
                "KC_BOOTSTRAP_ADMIN_CLIENT_SECRET", secrets.get(KEYCLOAK_LAUNCHER_SECRET),
                "TRUONGAN_LOGIN_SECRET", secrets.get(LOGIN_SECRET),
                "TRUONGAN_CREDENTIALS_SECRET", secrets.get(CREDENTIALS_SECRET));
    }

    private ProcessBuilder command(Path server, Path home, List<String> arguments) {
        List<String> all = new ArrayList<>(TUNING);
        all.addAll(REQUIRED);
        all.add(NO_ID_PORT);
        all.addAll(List.of(
                "-Dkc.home.dir=" + home,
                "-jar",
                server.resolve("lib/quarkus-run.jar").toString()));
        all.addAll(arguments);
        ProcessBuilder command = launch.supervisor().java(all);
        // Keycloak is a Quarkus application too, and would obey settings meant for the portal.
        command.environment().keySet().removeIf(name -> name.startsWith("KC_") || name.startsWith("QUARKUS_"));
        return command;
    }
}
