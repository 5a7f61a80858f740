package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.stats.BucketSort;
import java.util.Arrays;

/** Many 64-bit keys, with room to sort them or to count their repeats. */
final class SortedKeys {
    static final int BYTES_EACH = 2 * Long.BYTES;

    private static final int BUCKET_BITS = 10;

    /** A bucket's keys mark bits in a filter of this size, which fits the second-level cache. */
    private static final int FILTER_BITS = 20;

    final long[] values;
    private final long[] scratch;

    SortedKeys(int count) {
        values = new long[count];
        scratch = new long[count];
    }

    /**
     * Sorts keys that are roughly uniform below 2^bits. Keys of 64 bits sort as signed, which rotates their order by
     * half.
     */
    void sort(int bits) {
        BucketSort.sort(values, scratch, bits);
    }

    /**
     * Counts the keys that equal an earlier one. It hashes them into buckets, which is faster than sorting but
     * overwrites them.
     */
    int repeats() {
        if (values.length < 1 << 16) {
            return repeatsAmongFirst(values.length);
        }
        int[] ends = scatter();
        long[] seen = new long[1 << (FILTER_BITS - 6)];
        long[] again = new long[seen.length];
        int repeats = 0;
        for (int bucket = 0, from = 0; bucket < ends.length; from = ends[bucket++]) {
            repeats += repeatsAmongFirst(sift(from, ends[bucket], seen, again));
        }
        return repeats;
    }

    /** Moves a one-to-one hash of each key to its bucket in the scratch array, and returns the buckets' ends. */
    private int[] scatter() {
        int[] ends = new int[1 << BUCKET_BITS];
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] ^ (values[i] >>> 29)) * SplitMix64.GAMMA;
            ends[(int) (values[i] >>> -BUCKET_BITS)]++;
        }
        for (int bucket = 0, start = 0; bucket < ends.length; bucket++) {
            start += ends[bucket];
            ends[bucket] = start - ends[bucket];
        }
        for (long hash : values) {
            scratch[ends[(int) (hash >>> -BUCKET_BITS)]++] = hash;
        }
        return ends;
    }

    /** Copies out the few hashes of a bucket that share their bit of the filter, and says how many. */
    private int sift(int from, int to, long[] seen, long[] again) {
        Arrays.fill(seen, 0);
        Arrays.fill(again, 0);
        for (int i = from; i < to; i++) {
            int place = place(scratch[i]);
            long bit = 1L << place;
            if ((seen[place >>> 6] & bit) != 0) {
                again[place >>> 6] |= bit;
            }
            seen[place >>> 6] |= bit;
        }
        int shared = 0;
        for (int i = from; i < to; i++) {
            int place = place(scratch[i]);
            values[shared] = scratch[i];
            shared += (int) (again[place >>> 6] >>> place) & 1;
        }
        return shared;
    }

    private static int place(long hash) {
        return (int) ((hash << BUCKET_BITS) >>> -FILTER_BITS);
    }

    private int repeatsAmongFirst(int count) {
        Arrays.sort(values, 0, count);
        int repeats = 0;
        for (int i = 1; i < count; i++) {
            repeats += values[i] == values[i - 1] ? 1 : 0;
        }
        return repeats;
    }
}
