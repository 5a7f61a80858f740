package dev.wellspring.core.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Where a sequence of states ends up: {@code tail} steps from its start, on a cycle of {@code period} states. */
public record Cycle(BigInteger period, long tail) {

    /** How many outputs come before one repeats. The start is a state but not an output. */
    public BigInteger outputs() {
        return period.add(BigInteger.valueOf(Math.max(0, tail - 1)));
    }

    /**
     * Finds the cycle by stepping, in constant memory: Brent, BIT 20 (1980). Gives up after about {@code limit} steps.
     *
     * @param step changes a state in place
     */
    public static Optional<Cycle> search(long[] start, Consumer<long[]> step, long limit) {
        long[] anchor = start.clone();
        long[] runner = start.clone();
        long period = 0;
        for (long steps = 1; ; steps++) {
            step.accept(runner);
            period++;
            if (Arrays.equals(anchor, runner)) {
                return Optional.of(new Cycle(BigInteger.valueOf(period), tail(start, step, period)));
            }
            if (steps > limit) {
                return Optional.empty();
            }
            if (Long.bitCount(steps) == 1) {
                anchor = runner.clone();
                period = 0;
            }
        }
    }

    private static long tail(long[] start, Consumer<long[]> step, long period) {
        long[] ahead = start.clone();
        for (long i = 0; i < period; i++) {
            step.accept(ahead);
        }
        return tail(start, ahead, step);
    }

    /** Steps a start, and the state one period after it, until they meet. */
    static long tail(long[] start, long[] ahead, Consumer<long[]> step) {
        long[] behind = start.clone();
        long tail = 0;
        for (; !Arrays.equals(behind, ahead); tail++) {
            step.accept(behind);
            step.accept(ahead);
        }
        return tail;
    }
}
