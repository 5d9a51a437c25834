package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The portal as a child of the launcher. */
record Portal(Path log) {

    private static final Pattern FIRST_OPERATOR = Pattern.compile("First operator: (http[!-~]+)");

    /** Comes after Keycloak, so that whoever finds the portal ready can also sign in. */
    static Portal start(LocalServices services) throws IOException, InterruptedException {
        Launch launch = services.launch();
        int port = launch.ports().portal();
        Console.say("Starting the portal on port " + port + (launch.demo() ? ", with demo data..." : "..."));
        ProcessBuilder command = launch.supervisor()
                .java(List.of("-jar", launch.installation().portalJar().toString()));
        command.environment().putAll(services.portalEnvironment());
        Child child = launch.supervisor().startService("the portal", "portal", command);
        launch.supervisor().await("the portal", () -> Http.isUp(port, "/q/health/ready"));
        return new Portal(child.log());
    }

    /** The one-time link that the portal logs while it has no operator. */
    Optional<String> firstOperatorLink() throws IOException {
        return Logs.lines(log).stream()
                .map(FIRST_OPERATOR::matcher)
                .filter(Matcher::find)
                .map(line -> line.group(1))
                .findFirst();
    }
}
