package vn.truongan.operation;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.web.BadAddresses;

/** Checks the settings before Quarkus starts, which would stop at the first mistake and bury it in a stack trace. */
@QuarkusMain
public final class PortalMain {

    /** EX_CONFIG of sysexits.h. */
    private static final int BAD_SETTINGS = 78;

    PortalMain() {}

    public static void main(String... arguments) {
        List<String> problems = problemsOf(Settings.ofThisProcess());
        if (!problems.isEmpty()) {
            System.err.println(report(problems));
            System.exit(BAD_SETTINGS);
        }
        BadAddresses.takeOverFromQuarkus();
        Quarkus.run(arguments);
    }

    static List<String> problemsOf(Settings settings) {
        return Stream.of(SettingsCheck.problemsOf(settings), DatabaseCheck.problemsOf(settings))
                .flatMap(List::stream)
                .toList();
    }

    private static String report(List<String> problems) {
        return problems.stream()
                .map(problem -> "  - " + problem + "\n")
                .collect(Collectors.joining("", "The portal cannot start:\n", "docs/operating.md lists the settings."));
    }
}
