package vn.truongan.status;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/** When a measurement falls due, and why then. */
public record Due(LocalDate on, DueReason reason) {

    /** Of two on one day, the first. */
    static Optional<Due> earliest(Stream<Due> dates) {
        return dates.reduce((first, second) -> second.on.isBefore(first.on) ? second : first);
    }
}
