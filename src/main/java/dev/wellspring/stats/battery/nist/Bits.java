package dev.wellspring.stats.battery.nist;

import dev.wellspring.core.spec.Budget;

/** A sequence of bits, high bit first. Beyond its end it reads as zeros. */
public final class Bits {
    private final long[] words;
    private final int capacity;
    private int length;

    public Bits(int capacity, Budget budget) {
        budget.reserve(capacity / Byte.SIZE);
        this.capacity = capacity;
        words = new long[capacity / 64 + 2];
    }

    public int length() {
        return length;
    }

    public boolean isFull() {
        return length == capacity;
    }

    /** Appends the low {@code count} bits of a value, from 1 to 32, or the first of them that fit. */
    public void add(long value, int count) {
        int taken = Math.min(count, capacity - length);
        if (taken > 0) {
            long fitting = value >>> (count - taken);
            long aligned = fitting << (Long.SIZE - taken);
            words[length >>> 6] |= aligned >>> length;
            words[(length >>> 6) + 1] |= aligned << 1 << ~length;
            length += taken;
        }
    }

    int bit(int at) {
        return (int) (words[at >>> 6] >>> ~at) & 1;
    }

    /** From 1 to 64 bits, the first highest. */
    long window(int at, int count) {
        long head = words[at >>> 6] << at;
        // Shift in two steps, since Java treats a shift by 64 as a shift by 0.
        long tail = (words[(at >>> 6) + 1] >>> 1) >>> ~at;
        return (head | tail) >>> (Long.SIZE - count);
    }

    int ones(int from, int count) {
        int ones = 0;
        for (int done = 0; done < count; done += 64) {
            ones += Long.bitCount(window(from + done, Math.min(64, count - done)));
        }
        return ones;
    }

    /** How often each pattern of {@code width} bits starts in a range of places. */
    int[] patterns(int from, int places, int width) {
        int[] counts = new int[1 << width];
        for (int at = from; at < from + places; at++) {
            counts[(int) window(at, width)]++;
        }
        return counts;
    }
}
