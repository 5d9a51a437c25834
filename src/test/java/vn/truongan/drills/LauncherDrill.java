package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import vn.truongan.local.InstalledPortal;

/** The package on one machine, killed under writes in each of three ways, on one data folder. */
class LauncherDrill {

    @Test
    void itIsKilledUnderWrites() throws Exception {
        try (InstalledPortal portal = InstalledPortal.unzip()) {
            portal.start("--demo");
            drill("The launcher killed", portal, ProcessHandle::destroyForcibly);
            drill("The launcher's portal killed", portal, LauncherDrill::killThePortal);
            drill("The launcher and all its processes killed", portal, LauncherDrill::killEverything);
            portal.stop();
        }
    }

    private static void drill(String fault, InstalledPortal portal, Consumer<ProcessHandle> blow) throws Exception {
        try (var writers = new Writers(portal.url(), portal.loginUrl())) {
            writers.letThemWork();
            List<ProcessHandle> before = portal.process().descendants().toList();
            blow.accept(portal.process().toHandle());
            portal.process().waitFor();

            // The writers go on, against whatever is left, until the next start ends it.
            long began = System.nanoTime();
            portal.start("--demo");
            Duration start = Findings.since(began);

            assertThat(before).noneMatch(ProcessHandle::isAlive);
            Findings.note(
                    fault, writers.audit(portal.url(), portal.loginUrl()), "next start " + Findings.seconds(start));
        }
    }

    private static void killThePortal(ProcessHandle launcher) {
        launcher.children()
                .filter(child -> child.info().commandLine().orElse("").contains("quarkus-app/quarkus-run.jar"))
                .findFirst()
                .orElseThrow()
                .destroyForcibly();
    }

    private static void killEverything(ProcessHandle launcher) {
        List<ProcessHandle> descendants = launcher.descendants().toList();
        launcher.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
