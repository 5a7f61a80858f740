package dev.wellspring.stats.battery.crush;

import java.nio.LongBuffer;
import java.util.function.Consumer;

/** Values of s bits side by side in longs, the first highest. */
final class Packing {
    /** Takes so many bits from the start of an array. The rest of the last long is 0. */
    @FunctionalInterface
    interface Bits {
        void take(long[] packed, int bits);
    }

    private Packing() {}

    /** The words in a block of so many bits. The unused bits of the last are lost. */
    static int words(long bits, BitField field) {
        return (int) ((bits + field.s() - 1) / field.s());
    }

    /** Allocates an array for a block of this many bits, plus the unused bits of its last word. */
    static long[] newBlock(long bits) {
        return new long[(int) (bits / Long.SIZE) + 2];
    }

    /** A mask of the first so many bits of a long, or of all where there are more. */
    static long leading(long bits) {
        return bits >= Long.SIZE ? -1 : bits <= 0 ? 0 : ~(-1L >>> bits);
    }

    static void pack(int[] values, int from, int count, int s, long[] target) {
        int at = 0;
        long pending = 0;
        int free = Long.SIZE;
        for (int i = from; i < from + count; i++) {
            long value = Integer.toUnsignedLong(values[i]);
            free -= s;
            if (free <= 0) {
                target[at++] = pending | (value >>> -free);
                free += Long.SIZE;
                // Shift in two steps, since Java treats a shift by 64 as a shift by 0.
                pending = (value << 1) << (free - 1);
            } else {
                pending |= value << free;
            }
        }
        target[at] = pending;
    }

    /** At most 64 bits, in the low places. */
    static long join(int[] values, int from, int count, int s) {
        long joined = 0;
        for (int i = from; i < from + count; i++) {
            joined = (joined << s) | Integer.toUnsignedLong(values[i]);
        }
        return joined;
    }

    /** The bits of so many words, a whole number of longs at a time until the last. */
    static void stream(Words words, BitField field, long count, Bits reader) {
        int s = field.s();
        long[] packed = newBlock(Math.min(count, Words.BLOCK) * s);
        words.forEach(field, count, 1, (values, n) -> {
            pack(values, 0, n, s, packed);
            reader.take(packed, n * s);
        });
    }

    /** The bits of so many words, held whole. */
    static long[] all(Words words, BitField field, long count) {
        LongBuffer all = LongBuffer.wrap(newBlock(count * field.s()));
        stream(words, field, count, (packed, bits) -> all.put(packed, 0, (bits + Long.SIZE - 1) / Long.SIZE));
        return all.array();
    }

    /** Passes each block of bits to the reader. The last long may hold unused bits after the end of the block. */
    static void blocks(Words words, BitField field, long blocks, int bits, Consumer<long[]> reader) {
        int each = words(bits, field);
        int s = field.s();
        long[] packed = newBlock(bits);
        words.forEach(field, blocks, each, (values, n) -> {
            for (int block = 0; block < n; block++) {
                pack(values, block * each, each, s, packed);
                reader.accept(packed);
            }
        });
    }

    /** The 64 bits from a place on. */
    static long window(long[] packed, int at) {
        return (packed[at >>> 6] << at) | ((packed[(at >>> 6) + 1] >>> 1) >>> ~at);
    }
}
