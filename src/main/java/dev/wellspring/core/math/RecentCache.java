package dev.wellspring.core.math;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The most recently used results of a costly function. Two threads that miss together may both compute one. */
public final class RecentCache<K, V> {
    private final int capacity;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    public RecentCache(int capacity) {
        this.capacity = capacity;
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
        entries.put(key, value);
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
    }
}
