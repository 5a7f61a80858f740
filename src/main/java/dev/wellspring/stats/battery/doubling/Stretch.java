package dev.wellspring.stats.battery.doubling;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A piece of the stream that is tested by itself, with the room that its tests work in. No test looks across the end of a
 * stretch after the {@link #isOpening opening}, so stretches can be tested on any thread or replica and their counts added. Each thread reuses one of these.
 */
final class Stretch {
    static final int FIRST_BYTES = 1 << 10;

    /** Large enough for birthday spacings, and small enough to stay in the last-level cache. */
    static final int MOST_BYTES = 1 << 23;

    /** The stream's bytes, as little-endian 64-bit words. Only the first {@link #length} are of this stretch. */
    long[] words = new long[0];

    int length;

    /** How many bytes of the stream come before it. */
    long start;

    private final byte[] block = new byte[1 << 16];
    private int[] values = new int[0];
    private int[] spare = new int[0];
    private long[] remembered = new long[0];

    /** Stretches double in size up to the greatest, so that every power of two is the end of one. */
    static int bytesAt(long start) {
        return (int) Math.max(FIRST_BYTES, Math.min(MOST_BYTES, start));
    }

    /** Reads the stretch that starts there, up to the limit, and returns how many bytes the supply gave. */
    int read(ByteSupply supply, long at, long limit) {
        int wanted = (int) Math.min(bytesAt(at), limit - at);
        if (words.length < bytesAt(at) / Long.BYTES) {
            words = new long[bytesAt(at) / Long.BYTES];
            values = new int[2 * words.length];
            spare = new int[2 * words.length];
        }
        start = at;
        length = 0;
        int total = 0;
        for (int got = block.length; got == block.length && total < wanted; total += got) {
            got = supply.read(block, Math.min(block.length, wanted - total));
            ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, length, got / Long.BYTES);
            length += got / Long.BYTES;
        }
        return total;
    }

    /** The most values that {@link #values} can give. */
    int size(Lane lane) {
        return Math.min(values.length, length * lane.perWord());
    }

    /** The first values of a lane, in an array that the caller may change, and that the next call overwrites. */
    int[] values(Lane lane, int count) {
        lane.copy(words, values, count);
        return values;
    }

    /** Whether a place is in the short stretches at the start. They cost as much together as one after them, and one thread tests them in order. */
    static boolean isOpening(long start) {
        return start < MOST_BYTES;
    }

    /** A table for one test, which starts empty and lasts through the opening, or for one stretch after that. */
    long[] remembered(int size) {
        if (start == 0 || !isOpening(start)) {
            remembered = new long[size];
        }
        return remembered;
    }

    /** Room for two numbers for each word. */
    int[] spare() {
        return spare;
    }
}
