package vn.truongan.intake;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers what texts were parsed to, which saves time and lets millions of readings share one instance. */
final class Memo<K, V> {

    private static final int CAPACITY = 65_536;

    private final Map<K, V> known = new HashMap<>();
    private final Function<K, V> parser;

    Memo(Function<K, V> parser) {
        this.parser = parser;
    }

    V get(K key) {
        if (known.size() == CAPACITY) {
            known.clear();
        }
        return known.computeIfAbsent(key, parser);
    }
}
