package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "start",
        description = "Runs PostgreSQL, Keycloak and the portal on this machine until Ctrl-C or SIGTERM.",
        sortOptions = false,
        sortSynopsis = false)
final class StartCommand implements Subcommand {

    @Option(names = "--demo", description = "Add demo accounts and data.")
    boolean demo;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data lasts (default: ./data, or ./demo-data with --demo).")
    @Nullable
    Path data;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8080",
            description = "The portal's port (default: ${DEFAULT-VALUE}).")
    int port;

    @Option(
            names = "--login-port",
            paramLabel = "PORT",
            defaultValue = "8180",
            description = "Keycloak's port (default: ${DEFAULT-VALUE}).")
    int loginPort;

    @Override
    public void run() throws IOException, InterruptedException {
        var installation = Installation.at(Path.of(System.getProperty("truongan.home", "")));
        var ports = new Ports(port, loginPort);
        Path folder = Objects.requireNonNullElse(data, DataFolder.byDefault(demo));
        try (LocalServices services = LocalServices.start(installation, folder.toAbsolutePath(), ports, demo)) {
            Portal portal = Portal.start(services);
            Console.say(new ReadyMessage(ports, services.launch().folder().path(), demo, portal.firstOperatorLink())
                    .text());
            services.launch().supervisor().watch();
        }
    }
}
