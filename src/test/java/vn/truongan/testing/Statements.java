package vn.truongan.testing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** Counts what the PostgreSQL driver really sends, whether Hibernate or plain JDBC asked for it. */
public final class Statements {
    private static final Logger PROTOCOL = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
    private static final String ONE_EXECUTION = " FE=> Bind(";

    private Statements() {}

    /** How many statements each chain of the portal's own calls has run. The pool's upkeep is in no such chain. */
    public static Map<String, Integer> byCallerDuring(Runnable work) {
        Map<String, Integer> counts = new ConcurrentHashMap<>();
        Level usual = PROTOCOL.getLevel();
        PROTOCOL.setFilter(entry -> {
            if (entry.getMessage().startsWith(ONE_EXECUTION)) {
                counts.merge(caller(), 1, Integer::sum);
            }
            return false;
        });
        PROTOCOL.setLevel(Level.FINEST);
        try {
            work.run();
        } finally {
            PROTOCOL.setLevel(usual);
            PROTOCOL.setFilter(null);
        }
        counts.remove("");
        return counts;
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> isPortals(frame.getClassName()))
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .collect(Collectors.joining(" < ")));
    }

    private static boolean isPortals(String className) {
        // Classes that Quarkus generates have an underscore.
        return className.startsWith("vn.truongan.")
                && !className.contains("_")
                && !className.equals(Statements.class.getName());
    }
}
