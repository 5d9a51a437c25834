package vn.truongan.local;

import static vn.truongan.local.Secrets.Name.COOKIE_SECRET;
import static vn.truongan.local.Secrets.Name.CREDENTIALS_SECRET;
import static vn.truongan.local.Secrets.Name.DB_OWNER_PASSWORD;
import static vn.truongan.local.Secrets.Name.DB_PASSWORD;
import static vn.truongan.local.Secrets.Name.LOGIN_SECRET;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** PostgreSQL and Keycloak, running on a data folder and ready for a portal. Closing stops them. */
public final class LocalServices implements AutoCloseable {

    private final Launch launch;
    private final Databases databases;

    private LocalServices(Launch launch, Databases databases) {
        this.launch = launch;
        this.databases = databases;
    }

    /** Starts them from the checkout that is the working directory, as it is for tests under Maven. */
    public static LocalServices start(Path dataFolder, int portalPort, int loginPort, boolean demo)
            throws IOException, InterruptedException {
        return start(Installation.at(Path.of("")), dataFolder, new Ports(portalPort, loginPort), demo);
    }

    static LocalServices start(Installation installation, Path dataFolder, Ports ports, boolean demo)
            throws IOException, InterruptedException {
        DataFolder folder = DataFolder.lock(dataFolder);
        var supervisor = new Supervisor(folder);
        try {
            DataFolder.requireNoBrokenRestore(folder.path());
            endLeftovers(folder);
            ports.requireFree();
            folder.requireMode(demo);
            return start(
                    new Launch(installation, folder, ports, demo, folder.secrets(), Cache.ofUser(folder), supervisor));
        } catch (IOException | InterruptedException | RuntimeException e) {
            supervisor.close();
            folder.close();
            throw e;
        }
    }

    private static LocalServices start(Launch launch) throws IOException, InterruptedException {
        Map<String, String> mailServer = new MailSettings(System.getenv()).forKeycloak();
        var postgres = new Postgres(launch);
        var keycloak = new Keycloak(launch);
        FutureTask<Path> build = new FutureTask<>(keycloak::build);
        new Thread(build, "build-keycloak").start();
        try {
            Databases databases = postgres.start();
            keycloak.start(build.get(), databases);
            var admin = new KeycloakAdmin(launch.ports(), launch.secrets());
            admin.pointAtPortal();
            admin.useMailServer(mailServer);
            postgres.keepForGood();
            return new LocalServices(launch, databases);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new LaunchFailure("Could not prepare Keycloak: " + e.getCause(), e);
        } finally {
            build.cancel(true);
        }
    }

    private static void endLeftovers(DataFolder folder) {
        List<ProcessHandle> leftovers = Processes.leftOverFrom(folder.path());
        if (!leftovers.isEmpty()) {
            Console.say("Stopping what an earlier start left running...");
            leftovers.forEach(Processes::end);
        }
    }

    /** The variables that connect a portal to these services. */
    public Map<String, String> portalEnvironment() {
        return Map.of(
                "TRUONGAN_DB_URL", databases.url(Databases.PORTAL),
                "TRUONGAN_DB_PASSWORD", launch.secrets().get(DB_PASSWORD),
                "TRUONGAN_DB_OWNER_PASSWORD", launch.secrets().get(DB_OWNER_PASSWORD),
                "TRUONGAN_LOGIN_URL", loginUrl() + Keycloak.REALM_PATH,
                "TRUONGAN_LOGIN_SECRET", launch.secrets().get(LOGIN_SECRET),
                "TRUONGAN_CREDENTIALS_SECRET", launch.secrets().get(CREDENTIALS_SECRET),
                "TRUONGAN_COOKIE_SECRET", launch.secrets().get(COOKIE_SECRET),
                "TRUONGAN_URL", launch.ports().portalUrl(),
                "QUARKUS_HTTP_HOST", Ports.LOOPBACK,
                "QUARKUS_HTTP_PORT", String.valueOf(launch.ports().portal()));
    }

    /** The portal's database as the superuser, whom row security does not bind. The URL holds the password. */
    public String superuserJdbcUrl() {
        return databases.superuserUrl(Databases.PORTAL);
    }

    /** Keycloak's address, with no path. */
    public String loginUrl() {
        return launch.ports().loginUrl();
    }

    Launch launch() {
        return launch;
    }

    @Override
    public void close() throws IOException {
        launch.supervisor().close();
        launch.folder().close();
    }
}
