package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.math.Branchless;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;

/** The triangular law. */
public record Triangular(double min, double mode, double max) implements Law {
    public static final Family<Triangular> FAMILY = Family.continuous(
                    "triangular",
                    "A density that rises in a line to the mode and falls in a line.",
                    a -> new Triangular(a.number("min"), a.number("mode"), a.number("max")),
                    CommonParameters.MIN,
                    CommonParameters.MODE,
                    CommonParameters.MAX)
            .moments("(min+mode+max)/3", "((max-min)^2+(mode-min)^2+(max-mode)^2)/36");

    public Triangular {
        CommonParameters.requireOrder(min, mode, max);
    }

    @Override
    public double cdf(double x) {
        if (x <= min || x >= max) {
            return x <= min ? 0 : 1;
        }
        return x < mode ? (x - min) * density(x) / 2 : 1 - (max - x) * density(x) / 2;
    }

    @Override
    public double density(double x) {
        return x <= min || x >= max
                ? 0
                : 2 * (x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode)) / (max - min);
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
        double width = max - min;
        double rising = (mode - min) / width;
        return CommonParameters.clamp(
                u <= rising
                        ? min + width * Math.sqrt(u * rising)
                        : max - width * Math.sqrt((1 - u) * ((max - mode) / width)),
                min,
                max);
    }

    /** The same values as {@link #quantile}. Each side's terms are looked up, since a branch between them is mispredicted. */
    @Override
    public void quantiles(double[] values, int count) {
        double width = max - min;
        double rising = (mode - min) / width;
        double[] sides = {min, width, rising, 0, max, -width, (max - mode) / width, 1};
        for (int i = 0; i < count; i++) {
            int side = 4 * Branchless.less(rising, values[i]);
            values[i] =
                    sides[side] + sides[side + 1] * Math.sqrt(Math.abs(sides[side + 3] - values[i]) * sides[side + 2]);
        }
        for (int i = 0; i < count; i++) {
            values[i] = CommonParameters.clamp(values[i], min, max);
        }
    }

    @Override
    public double atZero() {
        return min;
    }
}
