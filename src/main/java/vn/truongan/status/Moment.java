package vn.truongan.status;

import java.time.LocalDate;
import java.util.Comparator;

/** A place in a site's history: the day something happened, then the order in which it was recorded. */
public record Moment(LocalDate on, long recorded) implements Comparable<Moment> {

    private static final Comparator<Moment> ORDER =
            Comparator.comparing(Moment::on).thenComparingLong(Moment::recorded);

    @Override
    public int compareTo(Moment other) {
        return ORDER.compare(this, other);
    }
}
