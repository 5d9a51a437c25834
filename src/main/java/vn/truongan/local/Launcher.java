package vn.truongan.local;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The program behind {@code bin/truongan} and {@code mvn -Pdemo}. */
@Command(
        name = "truongan",
        subcommands = {StartCommand.class, BackupCommand.class, RestoreCommand.class, RealmCommand.class},
        synopsisSubcommandLabel = "COMMAND")
public final class Launcher {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Launcher() {}

    public static void main(String[] arguments) {
        // Ports are formatted into URLs, and some locales have digits of their own.
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Launcher()).setExpandAtFiles(false).execute(arguments));
    }
}
