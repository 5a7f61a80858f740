package dev.wellspring.core.variate;

import dev.wellspring.core.input.BadInputException;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Counts a rejection method's candidates, and ends a loop that would not end by itself. */
public final class RejectionCounter {
    public static final int MAX_REJECTIONS = 100_000;

    private final Supplier<BadInputException> stuck;
    private long accepted;
    private long rejected;
    private int inARow;

    public RejectionCounter() {
        this(RejectionCounter::stuckGenerator);
    }

    public RejectionCounter(Supplier<BadInputException> stuck) {
        this.stuck = stuck;
    }

    /** Records one candidate, and passes its verdict through. */
    public boolean accepts(boolean verdict) {
        if (verdict) {
            accepted++;
            inARow = 0;
        } else {
            rejected++;
            if (++inARow >= MAX_REJECTIONS) {
                throw stuck.get();
            }
        }
        return verdict;
    }

    /** Records candidates that a fast path accepted without calling {@link #accepts}. */
    public void accepted(int count) {
        accepted += count;
    }

    /** Records a batch of candidates. Only batches with none accepted count towards being stuck. */
    public void batch(int candidates, int kept) {
        accepted += kept;
        rejected += candidates - kept;
        // No branch on kept, which for a batch of one cannot be predicted.
        inARow = (inARow + candidates) * (1 - Integer.signum(kept));
        if (inARow >= MAX_REJECTIONS) {
            throw stuck.get();
        }
    }

    public OptionalDouble rate() {
        return accepted == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) accepted / (double) (accepted + rejected));
    }

    public static BadInputException stuckGenerator() {
        return new BadInputException(
                "generator",
                "gave " + MAX_REJECTIONS
                        + " rejected candidates in a row, so it is stuck or on a short cycle. Use another generator or seed, or method=inversion.");
    }
}
