package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes all records and accounts to one file. The portal may be running.")
final class BackupCommand implements Subcommand {

    @Parameters(paramLabel = "FILE", description = "The zip file to create.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ./data).")
    Path data = DataFolder.byDefault(false);

    @Override
    public void run() throws IOException {
        Backup.take(data.toAbsolutePath(), file.toAbsolutePath());
        Console.say("Wrote and verified %s (%s)."
                .formatted(file.toAbsolutePath(), FileUtils.byteCountToDisplaySize(Files.size(file))));
        Console.say("It holds every record and secret, unencrypted. Keep it private, and on another machine.");
    }
}
