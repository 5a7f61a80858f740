package dev.wellspring.stats;

import dev.wellspring.parallel.Parallel;
import java.util.Arrays;
import java.util.function.LongToIntFunction;

/**
 * Sorts keys that are spread about evenly in linear time: two rounds of distribution, then insertion. Knuth, TAOCP 3,
 * 5.2.5. Keys that crowd together fall back on the library's sort.
 */
public final class BucketSort {
    /** A rank has this many bits. */
    private static final int RANK_BITS = 31;

    private static final int BUCKET_BITS = 10;
    private static final int BUCKETS = 1 << BUCKET_BITS;
    private static final int PIECES = 16;
    private static final int CROWDED = 48;
    private static final int MAX_CELL_BITS = 17;

    private BucketSort() {}

    /** Sorts keys that are below 2^bits. Keys of 64 bits sort as signed. {@code scratch} is at least as long as the keys. */
    public static void sort(long[] keys, long[] scratch, int bits) {
        long flip = bits == Long.SIZE ? Long.MIN_VALUE : 0;
        int spare = Long.SIZE - bits;
        sort(keys, scratch, key -> (int) ((key ^ flip) << spare >>> (Long.SIZE - RANK_BITS)));
    }

    /** Sorts doubles from 0 to 1 that are held as their bits, which sort as they do. */
    public static void sortUniforms(long[] keys, long[] scratch) {
        sort(keys, scratch, bits -> (int) (Double.longBitsToDouble(bits) * Integer.MAX_VALUE));
    }

    /** {@code rank} never falls as the key rises. There are only the two above, since C2 would inline none of three. */
    private static void sort(long[] keys, long[] scratch, LongToIntFunction rank) {
        if (keys.length < 16 * BUCKETS) {
            Arrays.sort(keys);
            return;
        }
        int[] ends = new int[BUCKETS + 1];
        distribute(keys, 0, keys.length, scratch, ends, BUCKET_BITS, RANK_BITS - BUCKET_BITS, rank);
        Parallel.run(PIECES, Parallel.CORES, piece -> {
            int[] cells = new int[(1 << MAX_CELL_BITS) + 1];
            for (int bucket = piece; bucket < BUCKETS; bucket += PIECES) {
                sortBucket(scratch, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket], keys, cells, rank);
            }
        });
    }

    private static void sortBucket(
            long[] source, int from, int to, long[] target, int[] cells, LongToIntFunction rank) {
        int bits = Math.min(MAX_CELL_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(to - from));
        if (distribute(source, from, to, target, cells, bits, RANK_BITS - BUCKET_BITS - bits, rank) > CROWDED) {
            Arrays.sort(target, from, to);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            long key = target[i];
            int j = i;
            for (; j > from && target[j - 1] > key; j--) {
                target[j] = target[j - 1];
            }
            target[j] = key;
        }
    }

    /** A counting sort on some bits of the rank. Leaves the end of each cell in {@code ends}, and returns the fullest. */
    private static int distribute(
            long[] source, int from, int to, long[] target, int[] ends, int bits, int shift, LongToIntFunction rank) {
        int mask = (1 << bits) - 1;
        Arrays.fill(ends, 0, mask + 1, 0);
        for (int i = from; i < to; i++) {
            ends[rank.applyAsInt(source[i]) >>> shift & mask]++;
        }
        int fullest = 0;
        for (int cell = 0, start = from; cell <= mask; cell++) {
            int size = ends[cell];
            fullest = Math.max(fullest, size);
            ends[cell] = start;
            start += size;
        }
        for (int i = from; i < to; i++) {
            target[ends[rank.applyAsInt(source[i]) >>> shift & mask]++] = source[i];
        }
        return fullest;
    }
}
