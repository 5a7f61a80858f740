package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Sampler;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values that are made a block ahead, and handed out singly. */
final class BufferedVariates implements VariateStream {
    /** Numbers made ahead: few at first, so that a short replication stays cheap. */
    private static final int FIRST_BLOCK = 16;

    private static final int LARGEST_BLOCK = 512;

    private final Address address;
    private final Supplier<Sampler> samplers;
    private final int width;
    private Cursor ahead;

    /** A second, lagging cursor. It regenerates values to count their outputs when that count is not fixed. */
    private @Nullable Cursor behind;

    /** Set once a block has failed. Values are then made singly, so that each one before the failure is given. */
    private boolean singly;

    private @Nullable BadInputException failure;
    private double[] block = new double[0];
    private int next;

    /** How many values came before this block. */
    private long before;

    BufferedVariates(Address address, Supplier<Sampler> samplers, int width) {
        this.address = address;
        this.samplers = samplers;
        this.width = width;
        ahead = new Cursor();
    }

    @Override
    public double getAsDouble() {
        int at = next;
        double[] values = block;
        if (at >= 0 && at < values.length) {
            next = at + 1;
            return values[at];
        }
        refill();
        return block[next++];
    }

    @Override
    public void fill(double[] values) {
        for (int done = 0; done < values.length; ) {
            if (next == block.length) {
                refill();
            }
            int count = Math.min(values.length - done, block.length - next);
            System.arraycopy(block, next, values, done, count);
            next += count;
            done += count;
        }
    }

    @Override
    public BigInteger offset() {
        long outputs = ahead.sampler.outputs(taken());
        return address.plus(outputs == Sampler.VARIES ? caughtUp().source.consumed() : outputs)
                .offset();
    }

    private long taken() {
        return before + next / width;
    }

    private void refill() {
        if (failure != null) {
            throw new WellspringException(failure);
        }
        before = taken();
        next = 0;
        int count = singly ? 1 : Math.max(1, Math.min(LARGEST_BLOCK, Math.max(FIRST_BLOCK, 2 * block.length)) / width);
        block = block.length == count * width ? block : new double[count * width];
        try {
            ahead.make(block, count);
        } catch (BadInputException e) {
            block = new double[0];
            failure = singly ? e : null;
            singly = true;
            ahead = caughtUp();
            behind = null;
            refill();
        }
    }

    private Cursor caughtUp() {
        Cursor cursor = behind == null ? new Cursor() : behind;
        behind = cursor;
        int most = Math.max(1, LARGEST_BLOCK / width);
        double[] dropped = new double[(int) Math.min(most, taken() - cursor.made) * width];
        while (cursor.made < taken()) {
            cursor.make(dropped, (int) Math.min(most, taken() - cursor.made));
        }
        return cursor;
    }

    private final class Cursor {
        final Sampler sampler = samplers.get();
        final Source source = address.openFor(LARGEST_BLOCK);
        long made;

        void make(double[] values, int count) {
            sampler.fill(source, values, count);
            made += count;
        }
    }
}
