package dev.wellspring.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Bits in order, packed high bit first, from a source that makes a few at a time. */
public abstract class BitStream {
    private byte[] ready = new byte[1 << 10];
    private int from;
    private int to;

    /** Bits that do not yet fill a byte, in its low places. */
    private long pending;

    private int pendingCount;
    private long bits;

    /** Puts some more bits, up to about a million. False once there are no more. */
    protected abstract boolean advance() throws IOException;

    /** Puts the low {@code count} bits of a value, from 1 to 32, highest first. */
    protected final void put(long value, int count) {
        makeRoom(Integer.BYTES + 1);
        pending = (pending << count) | (value & ((1L << count) - 1));
        for (pendingCount += count; pendingCount >= Byte.SIZE; pendingCount -= Byte.SIZE) {
            ready[to++] = (byte) (pending >>> (pendingCount - Byte.SIZE));
        }
    }

    /** Puts whole bytes, after bits that end on a byte. */
    protected final void put(byte[] bytes, int count) {
        makeRoom(count);
        System.arraycopy(bytes, 0, ready, to, count);
        to += count;
    }

    /** Puts the low {@code count} bytes of a value, lowest first. */
    protected final void putLittleEndian(long value, int count) {
        for (int i = 0; i < count; i++) {
            put(value >>> (Byte.SIZE * i), Byte.SIZE);
        }
    }

    /** How many bits have been read. */
    public final long bits() {
        return bits;
    }

    /** Fills the array unless the bits end first, and returns the number of whole bytes. Any odd bits follow them. */
    public final int read(byte[] target) {
        return read(target, target.length);
    }

    /** The same for the first so many bytes of the array. */
    public final int read(byte[] target, int length) {
        int filled = 0;
        while (filled < length && (from < to || refill())) {
            int count = Math.min(to - from, length - filled);
            System.arraycopy(ready, from, target, filled, count);
            from += count;
            filled += count;
        }
        bits += (long) Byte.SIZE * filled;
        if (filled < length) {
            target[filled] = (byte) (pending << (Byte.SIZE - pendingCount));
            bits += pendingCount;
            pendingCount = 0;
        }
        return filled;
    }

    private boolean refill() {
        from = 0;
        to = 0;
        try {
            return advance() || to > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void makeRoom(int count) {
        if (to + count > ready.length) {
            ready = Arrays.copyOf(ready, 2 * (to + count));
        }
    }
}
