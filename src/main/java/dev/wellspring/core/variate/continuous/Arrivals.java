package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.variate.Sampler;
import java.util.function.DoubleBinaryOperator;

/** Times that each follow from the last and a standard exponential. */
final class Arrivals implements Sampler {
    private final DoubleBinaryOperator next;
    private double time;

    Arrivals(double start, DoubleBinaryOperator next) {
        this.next = next;
        time = start;
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        source.fill(values, count);
        for (int i = 0; i < count; i++) {
            time = next.applyAsDouble(time, CommonParameters.exponential(values[i]));
            values[i] = time;
        }
    }

    @Override
    public long outputs(long count) {
        return count;
    }

    @Override
    public boolean isMemoryless() {
        return false;
    }
}
