package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.function.DoubleSupplier;

/**
 * The usual case of a method, as a tight loop over a source's words. The run stops at the first value that it cannot
 * make, and leaves it to the full method, so the values are that method's own.
 */
public record Shortcut(int wordsEach, Source.Run run) {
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

    /** For a rejection method, whose run takes only first candidates that are accepted, and may read words as uniforms. */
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
