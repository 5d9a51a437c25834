package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way to run PostgreSQL, which refuses to run as root.
 *
 * @param prefix what goes before its command
 * @param uid who has to own its files
 */
record Unprivileged(List<String> prefix, int uid) {

    private static final int ROOT = 0;
    private static final int NOBODY = 65_534;

    /** Becomes "nobody", but still reaches folders such as root's home. Containers allow this by default. */
    private static final Unprivileged AS_NOBODY = new Unprivileged(
            List.of(
                    "setpriv",
                    "--reuid=" + NOBODY,
                    "--regid=" + NOBODY,
                    "--clear-groups",
                    "--securebits=+no_setuid_fixup",
                    "--inh-caps=+dac_override",
                    "--ambient-caps=+dac_override"),
            NOBODY);

    /** Stays root on the disk under another name, for sandboxes in which root cannot become another user. */
    private static final Unprivileged IN_USER_NAMESPACE = new Unprivileged(List.of("unshare", "--user"), ROOT);

    static Unprivileged find(DataFolder folder) throws IOException {
        // The owner of a new file, since the JDK reports uid 0 for a user that has no name.
        Path probe = Files.createTempFile(folder.path(), "owner", null);
        int uid = ownerOf(probe);
        Files.delete(probe);
        if (uid != ROOT) {
            return new Unprivileged(List.of(), uid);
        }
        return Stream.of(AS_NOBODY, IN_USER_NAMESPACE)
                .filter(way -> Processes.succeeds(way.command(List.of("true"))))
                .findFirst()
                .orElseThrow(
                        () -> new LaunchFailure(
                                "PostgreSQL will not run as root, and neither setpriv nor unshare works here. Start as an ordinary user."));
    }

    List<String> command(List<String> command) {
        return Stream.concat(prefix.stream(), command.stream()).toList();
    }

    /** Also mends a folder that root restored from a backup. */
    void takeOver(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                if (ownerOf(file) != uid) {
                    Files.setAttribute(file, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    private static int ownerOf(Path file) throws IOException {
        return (int) Files.getAttribute(file, "unix:uid", LinkOption.NOFOLLOW_LINKS);
    }
}
