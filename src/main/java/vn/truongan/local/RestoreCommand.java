package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Verifies a backup and makes a new data folder from it.")
final class RestoreCommand implements Subcommand {

    @Parameters(paramLabel = "FILE", description = "A file made by the command backup.")
    Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A new or empty folder (default: ./data, or ./demo-data for a demo).")
    @Nullable
    Path data;

    @Override
    public void run() throws IOException {
        try (BackupFile backup = BackupFile.verified(file.toAbsolutePath())) {
            boolean demo = backup.isOfADemo();
            Path folder =
                    Objects.requireNonNullElse(data, DataFolder.byDefault(demo)).toAbsolutePath();
            Restore.into(folder, backup);
            Console.say("Restored the backup of %s. Start it with:".formatted(backup.takenAt()));
            Console.say("  bin/truongan start%s --data '%s'".formatted(demo ? " --demo" : "", folder));
        }
    }
}
