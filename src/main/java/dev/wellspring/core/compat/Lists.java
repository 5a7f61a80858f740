package dev.wellspring.core.compat;

import dev.wellspring.core.spec.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** The shuffles and samples that the libraries share. They differ in how they draw an integer below a bound. */
final class Lists {
    /** The memory that one boxed long takes in a hash set. */
    private static final int BYTES_PER_MEMBER = 80;

    private Lists() {}

    /** A Fisher-Yates shuffle, from the last position down to the second. */
    static LibraryFunction.Sequence shuffled(int n, LongUnaryOperator below, Budget budget) {
        int[] list = range(0, n, budget);
        for (int i = n - 1; i > 0; i--) {
            int j = (int) below.applyAsLong(i + 1);
            int moved = list[j];
            list[j] = list[i];
            list[i] = moved;
        }
        return LibraryFunction.Sequence.of(list);
    }

    /** Each pick is replaced in the pool by the last item left. */
    static LibraryFunction.Sequence fromPool(int first, int n, int size, LongUnaryOperator below, Budget budget) {
        int[] pool = range(first, n, budget);
        int[] left = {n};
        return new LibraryFunction.Sequence(size, () -> {
            int j = (int) below.applyAsLong(left[0]--);
            int picked = pool[j];
            pool[j] = pool[left[0]];
            return picked;
        });
    }

    /** Draws again on a repeat. The libraries do so only for a sample of at most half the population. */
    static LibraryFunction.Sequence withoutRepeats(
            int first, long n, int size, LongUnaryOperator below, Budget budget) {
        budget.reserve((long) BYTES_PER_MEMBER * size);
        Set<Long> seen = new HashSet<>();
        return new LibraryFunction.Sequence(size, () -> {
            long j = below.applyAsLong(n);
            while (!seen.add(j)) {
                j = below.applyAsLong(n);
            }
            return (double) (first + j);
        });
    }

    private static int[] range(int first, int n, Budget budget) {
        budget.reserve((long) Integer.BYTES * n);
        return IntStream.range(first, first + n).toArray();
    }
}
