package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The uniform law on [min, max). */
public record Uniform(double min, double max) implements Law {
    public static final Family<Uniform> FAMILY = Family.continuous(
                    "uniform",
                    "Equally likely from min up to, but not including, max.",
                    a -> new Uniform(a.number("min"), a.number("max")),
                    CommonParameters.MIN,
                    CommonParameters.MAX)
            .moments("(min+max)/2", "(max-min)^2/12");

    public Uniform {
        CommonParameters.requireOrder(min, max);
    }

    @Override
    public double cdf(double x) {
        return CommonParameters.clamp((x - min) / (max - min), 0, 1);
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (max - min);
    }

    @Override
    public double least() {
        return min;
    }

    @Override
    public double greatest() {
        return max;
    }

    @Override
    public double quantile(double u) {
        return Math.min(min + (max - min) * u, Math.nextDown(max));
    }

    @Override
    public double atZero() {
        return min;
    }

    @Override
    public void quantiles(double[] values, int count) {
        double top = Math.nextDown(max);
        for (int i = 0; i < count; i++) {
            values[i] = Math.min(min + (max - min) * values[i], top);
        }
    }
}
