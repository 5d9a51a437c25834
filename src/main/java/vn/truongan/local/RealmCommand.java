package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "realm", description = "Writes the realm with its user profile, for a Keycloak of your own to import.")
final class RealmCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "Such as data/import/truongan-realm.json in Keycloak's folder.")
    Path file = Path.of("");

    @Option(names = "--demo", description = "Add the demo's accounts, whose passwords are public.")
    boolean demo;

    @Override
    public Integer call() {
        Path sources = Installation.at(Path.of(System.getProperty("truongan.home", "")))
                .deploy()
                .resolve("keycloak");
        try {
            Files.writeString(file, RealmImport.assemble(sources, demo).toPrettyString());
            return ExitCode.OK;
        } catch (IOException failure) {
            System.err.println("Could not write the realm: " + failure);
            return ExitCode.SOFTWARE;
        }
    }
}
