package dev.wellspring.core.variate.custom;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.IntegratedDensity;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.Law;
import java.util.function.DoubleUnaryOperator;

/**
 * A user's density as a law, for tests, plots and inversion. It is integrated along the envelope's
 * CDF, over which it is bounded and has a finite range whatever its own tails are.
 */
final class NormalisedDensity implements Law {
    private static final int PANELS = 8192;

    private final DoubleUnaryOperator shape;
    private final Interval interval;
    private final Law envelope;
    private final IntegratedDensity integral;

    NormalisedDensity(DoubleUnaryOperator shape, Interval interval, Law envelope, Interval reach) {
        this.shape = shape;
        this.interval = interval;
        this.envelope = envelope;
        CurrentBudget.get().reserve((long) Double.BYTES * PANELS);
        integral = new IntegratedDensity(
                u -> {
                    double x = envelope.quantile(Math.min(Output.BELOW_ONE, Law.positive(u)));
                    return shape.applyAsDouble(x) / envelope.density(x);
                },
                reach.min(),
                reach.max(),
                PANELS);
        if (!(integral.total() > 0 && Double.isFinite(integral.total()))) {
            throw new BadInputException("density", "must have a positive, finite integral.");
        }
    }

    @Override
    public double cdf(double x) {
        return integral.cdf(envelope.cdf(x));
    }

    @Override
    public double density(double x) {
        return interval.contains(x) ? shape.applyAsDouble(x) / integral.total() : 0;
    }

    @Override
    public double least() {
        return interval.min();
    }

    @Override
    public double greatest() {
        return interval.max();
    }

    @Override
    public double quantile(double u) {
        double low = 0;
        double high = Output.BELOW_ONE;
        for (int i = 0; i < 52; i++) {
            double middle = (low + high) / 2;
            if (integral.cdf(middle) < u) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return envelope.quantile(high);
    }
}
