package vn.truongan.storage;

import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Tells a database that is away, where trying again helps, from a fault of the portal's own. */
public final class Outages {

    /** A lost connection, a server that is short of resources, one that is stopping or starting, and a standby. */
    private static final Pattern SQL_STATES = Pattern.compile("08...|53...|57P0[1-3]|25006");

    /** What the pool says, with no state, when it has no connection to give or has closed the one in use. */
    private static final Pattern POOL_MESSAGES = Pattern.compile("(?i)acquisition timeout|connection is closed");

    private Outages() {}

    public static Refusal refusal() {
        return Refusal.of(Refusal.Kind.UNAVAILABLE, Message.of("outage_database"));
    }

    public static boolean explain(Throwable failure) {
        return withCauses(failure, Collections.newSetFromMap(new IdentityHashMap<>()))
                .anyMatch(cause -> cause instanceof SQLException sql && isOutage(sql));
    }

    private static boolean isOutage(SQLException failure) {
        return SQL_STATES.matcher(String.valueOf(failure.getSQLState())).matches()
                || (failure.getSQLState() == null
                        && POOL_MESSAGES
                                .matcher(String.valueOf(failure.getMessage()))
                                .find());
    }

    /** A failed commit has its reason among the suppressed. */
    private static Stream<Throwable> withCauses(Throwable failure, Set<Throwable> seen) {
        if (!seen.add(failure)) {
            return Stream.empty();
        }
        Stream<Throwable> causes =
                Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()));
        return Stream.concat(Stream.of(failure), causes.flatMap(cause -> withCauses(cause, seen)));
    }
}
