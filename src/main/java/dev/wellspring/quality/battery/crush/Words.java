package dev.wellspring.quality.battery.crush;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.ToIntFunction;

/** The byte stream as 32-bit little-endian words, in order across all the tests. */
public final class Words {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final ToIntFunction<byte[]> supply;
    private final Budget budget;
    private final byte[] bytes = new byte[1 << 14];
    private int at;
    private int end;
    private long before;

    /** The supply fills the array unless it has run out, and returns how much it wrote. */
    public Words(ToIntFunction<byte[]> supply, Budget budget) {
        this.supply = supply;
        this.budget = budget;
    }

    /** How many words have been used. */
    public long used() {
        return (before + at) / Integer.BYTES;
    }

    int next() {
        if (at == end) {
            refill();
        }
        int word = (int) INTS.get(bytes, at);
        at += Integer.BYTES;
        return word;
    }

    /** The s bits that follow the r most significant ones. */
    int bits(int r, int s) {
        return next() << r >>> Integer.SIZE - s;
    }

    private void refill() {
        budget.check();
        before += end;
        at = 0;
        end = supply.applyAsInt(bytes) & -Integer.BYTES;
        if (end == 0) {
            throw new BadInputException(
                    "body",
                    "ended after " + before + " bytes, but small-crush needs about "
                            + SmallCrush.USUAL_WORDS * Integer.BYTES
                            + ", and data are never reused. Send more, or use basic or nist-sts.");
        }
    }
}
