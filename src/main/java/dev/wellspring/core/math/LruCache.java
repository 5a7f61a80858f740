package dev.wellspring.core.math;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The most recently used results of a costly function. Two threads that miss together may both compute one. */
public final class LruCache<K, V> {
    private final int capacity;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    private final ToIntFunction<V> weigher;
    private long weight;

    /** Holds so many results. */
    public LruCache(int capacity) {
        this(capacity, value -> 1);
    }

    /** Holds results whose weights add up to the capacity. */
    public LruCache(int capacity, ToIntFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    public V get(K key, Function<K, V> function) {
        V value = find(key);
        if (value == null) {
            value = function.apply(key);
            keep(key, value);
        }
        return value;
    }

    private synchronized @Nullable V find(K key) {
        return entries.get(key);
    }

    private synchronized void keep(K key, V value) {
        V replaced = entries.put(key, value);
        weight += weigher.applyAsInt(value) - (replaced == null ? 0 : weigher.applyAsInt(replaced));
        for (Iterator<V> eldest = entries.values().iterator(); weight > capacity; eldest.remove()) {
            weight -= weigher.applyAsInt(eldest.next());
        }
    }
}
