package vn.truongan.regulation;

import java.util.Comparator;

/** One quantity at one exact frequency or band. */
public record Channel(Quantity quantity, Band band) implements Comparable<Channel> {

    private static final Comparator<Channel> ORDER =
            Comparator.comparing(Channel::band).thenComparing(Channel::quantity);

    @Override
    public int compareTo(Channel other) {
        return ORDER.compare(this, other);
    }
}
