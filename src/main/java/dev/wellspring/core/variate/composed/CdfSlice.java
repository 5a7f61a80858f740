package dev.wellspring.core.variate.composed;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Law;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Truncation by its definition, F^-1(F(min) + u (F(max) - F(min))). */
final class CdfSlice implements Truncated.Slice {
    private final Law whole;
    private final double below;
    private final double top;
    private final double mass;

    /** Rounding may put a level on the step just outside an end. These are the nearest values inside. */
    private final double first;

    private final double last;

    CdfSlice(Law whole, double min, double max) {
        this.whole = whole;
        below = min <= whole.least() ? 0 : whole.cdf(Math.nextDown(min));
        top = max >= whole.greatest() ? 1 : whole.cdf(max);
        mass = top - below;
        boolean steps = mass > 0 && (whole.isDiscrete() || whole.isMixed());
        first = steps ? nearest(share -> share, x -> x >= min, min) : min;
        last = steps ? nearest(share -> 1 - share, x -> x <= max, max) : max;
    }

    /** Whether the difference of the CDFs keeps about twelve digits. */
    boolean isAccurate() {
        return mass > 1e-3 * top && mass > 1e-280;
    }

    /** Quadrature can step over a narrow bump, which the CDF would show. */
    boolean agreesWith(Truncated.Slice other) {
        return Math.abs(Elementary.exp(other.logMass()) - mass) <= 1e-6 * mass + 1e-12 * top + 1e-280;
    }

    /** Returns this slice as a last resort if its probability has six accurate digits, and throws otherwise. */
    Truncated.Slice orRefuse() {
        if (!(mass > 1e-10 * top && mass > 1e-280)) {
            throw Truncated.empty();
        }
        return this;
    }

    @Override
    public double cdf(double x) {
        return (whole.cdf(x) - below) / mass;
    }

    @Override
    public double quantile(double u) {
        return Math.max(first, Math.min(last, at(u)));
    }

    @Override
    public double logMass() {
        return Elementary.log(mass);
    }

    private double at(double u) {
        return whole.quantile(Math.max(Double.MIN_NORMAL, Math.min(Output.BELOW_ONE, below + u * mass)));
    }

    private double nearest(DoubleUnaryOperator level, DoublePredicate inside, double end) {
        for (double share = 0x1p-60; share < 1; share *= 16) {
            double x = at(level.applyAsDouble(share));
            if (inside.test(x)) {
                return x;
            }
        }
        return end;
    }
}
