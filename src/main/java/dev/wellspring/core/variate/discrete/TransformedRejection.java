package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.RejectionCounter;
import java.util.function.DoubleUnaryOperator;

/**
 * Hormann's transformed rejection with a squeeze, which PTRS and BTRS share. The constants have his names.
 *
 * @param alpha scales the hat to {@code logMass}
 */
record TransformedRejection(
        double a, double b, double c, double vr, double alpha, double greatest, DoubleUnaryOperator logMass)
        implements Rejection.Draw {

    /** The smallest mean for which the hat functions are proved valid. */
    static final double LEAST_MEAN = 10;

    /** For a small mean: inversion by walking up from 0, which needs no set-up. */
    static Rejection.Draw sequential(double massAtZero, DoubleUnaryOperator ratio) {
        return (source, trials) -> {
            double u = source.nextUniform();
            double k = 0;
            for (double mass = massAtZero; u > mass; k++) {
                u -= mass;
                mass *= ratio.applyAsDouble(k);
                if (mass < 1e-18) {
                    break;
                }
            }
            trials.accepted(1);
            return k;
        };
    }

    @Override
    public double next(Source source, RejectionCounter trials) {
        while (true) {
            double u = source.nextUniform() - 0.5;
            double v = Law.positive(source.nextUniform());
            double us = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / us + b) * u + c);
            if (trials.accepts(k >= 0
                    && k <= greatest
                    && ((us >= 0.07 && v <= vr)
                            || Elementary.log(v * alpha / (a / (us * us) + b)) <= logMass.applyAsDouble(k)))) {
                return k;
            }
        }
    }
}
