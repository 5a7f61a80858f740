package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Budget;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.ToIntFunction;

/** A stream of 32-bit words, which tests take in blocks. Each takes exactly the words that TestU01's would. */
public final class Words {
    /** Words in a block: small enough for the first-level cache. */
    static final int BLOCK = 2048;

    /** The stream has ended. */
    public static final class Ended extends RuntimeException {
        Ended() {
            super("The words have run out", null, false, false);
        }
    }

    /** Which words of 64-bit outputs are read. */
    public enum Half {
        BOTH,
        HIGH,
        LOW
    }

    /** Takes so many groups of values from the start of an array, which it may change. */
    @FunctionalInterface
    interface Groups {
        void take(int[] values, int groups);
    }

    private final ToIntFunction<byte[]> supply;
    private final Half half;
    private final boolean reverse;
    private final Budget budget;
    private final byte[] bytes = new byte[BLOCK * Integer.BYTES];
    private final IntBuffer view =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    private final int[] block = new int[BLOCK];
    private int at;
    private int end;
    private long before;
    private int refills;

    /** The supply fills the array with little-endian words unless it has run out, and returns how many bytes it wrote. */
    public Words(ToIntFunction<byte[]> supply, Half half, boolean reverse, Budget budget) {
        this.supply = supply;
        this.half = half;
        this.reverse = reverse;
        this.budget = budget;
    }

    /** How many words have been taken. */
    public long used() {
        return before + at;
    }

    /** Checks the budget. Call it during long work that reads no words. */
    void check() {
        budget.check();
    }

    /** The next words, each as the field reads it. */
    void read(BitField field, int[] values, int count) {
        for (int done = 0; done < count; ) {
            int n = Math.min(count - done, available());
            System.arraycopy(block, at, values, done, n);
            at += n;
            done += n;
        }
        field.apply(values, count);
    }

    /** Reads some groups of words, as many at a time as fill a block. */
    void forEach(BitField field, long groups, int size, Groups reader) {
        int most = Math.max(1, BLOCK / size);
        int[] values = new int[(int) Math.min(most, groups) * size];
        for (long left = groups; left > 0; left -= most) {
            int n = (int) Math.min(most, left);
            read(field, values, n * size);
            reader.take(values, n);
        }
    }

    /** Shows up to a block of the next words without taking them, and says how many. {@link #skip} takes them. */
    int peek(BitField field, int[] values) {
        int count = available();
        System.arraycopy(block, at, values, 0, count);
        field.apply(values, count);
        return count;
    }

    void skip(int count) {
        at += count;
    }

    private int available() {
        if (at == end) {
            refill();
        }
        return end - at;
    }

    private void refill() {
        // Reading the clock costs as much as a hundred words.
        if (refills++ % 16 == 0) {
            budget.check();
        }
        before += end;
        at = 0;
        end = supply.applyAsInt(bytes) / Integer.BYTES;
        view.get(0, block, 0, end);
        if (half != Half.BOTH) {
            end /= 2;
            for (int i = 0; i < end; i++) {
                block[i] = block[2 * i + (half == Half.HIGH ? 1 : 0)];
            }
        }
        for (int i = 0; reverse && i < end; i++) {
            block[i] = Integer.reverse(block[i]);
        }
        if (end == 0) {
            throw new Ended();
        }
    }
}
