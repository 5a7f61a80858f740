package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.function.DoubleSupplier;

/**
 * A fast path for a sampling method: a tight loop over a source's words. The loop stops at the first value that it
 * cannot make and leaves that to the full method, so the values are the same as the full method's.
 */
public record FastPath(int wordsEach, Source.Run run) {
    /** Returns how many of the values the run made. */
    public int fill(Source source, double[] values, int count, DoubleSupplier fullMethod) {
        int quick = 0;
        for (int i = 0; i < count; ) {
            int made = source.lend(run, wordsEach, values, i, count - i);
            quick += made;
            i += made;
            if (i < count) {
                values[i++] = fullMethod.getAsDouble();
            }
        }
        return quick;
    }

    /**
     * Combines the fast path with a rejection method. The fast path handles only values whose first candidate is
     * accepted, and may read words as uniforms.
     */
    public Sampler orElse(Rejection.Draw draw) {
        return new BlockSampler(Sampler.VARIES, (source, trials, values, count) -> {
            if (source.hasPlainWords()) {
                trials.accepted(fill(source, values, count, () -> draw.next(source, trials)));
            } else {
                draw.fill(source, trials, values, count);
            }
        });
    }
}
