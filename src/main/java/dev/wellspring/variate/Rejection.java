package dev.wellspring.variate;

import dev.wellspring.generator.Source;
import java.util.OptionalDouble;

/** A sampler that makes one value at a time from a varying number of outputs, and reports its acceptance rate. */
public final class Rejection implements Sampler {
    /** Makes one value. */
    @FunctionalInterface
    public interface Draw {
        double next(Source source, Trials trials);

        default void fill(Source source, Trials trials, double[] values, int count) {
            for (int i = 0; i < count; i++) {
                values[i] = next(source, trials);
            }
        }
    }

    private final Draw draw;
    private final Trials trials = new Trials();

    public Rejection(Draw draw) {
        this.draw = draw;
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        draw.fill(source, trials, values, count);
    }

    @Override
    public OptionalDouble acceptanceRate() {
        return trials.rate();
    }
}
