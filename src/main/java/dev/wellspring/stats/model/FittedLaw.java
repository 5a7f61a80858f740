package dev.wellspring.stats.model;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.registry.Distributions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One law at its best.
 *
 * @param standardErrors of the parameters in which the likelihood is smooth
 * @param logLikelihood for rounded values, of each interval's probability over its width, so that all laws compare
 * @param pValue allows for the fitting; null where the fit could not be tested
 * @param rounding how the values were taken to be rounded, where that was allowed for
 * @param quantiles at the reply's {@code probabilities}
 * @param density its average over each bin of the reply's {@code histogram}
 */
public record FittedLaw(
        String distribution,
        Map<String, Double> parameters,
        @Nullable Map<String, Double> standardErrors,
        double logLikelihood,
        double aic,
        String test,
        double statistic,
        @Nullable Double pValue,
        @Nullable String rounding,
        double[] quantiles,
        double @Nullable [] density) {
    String family() {
        return Spec.parse("distribution", distribution).name();
    }

    /** Schwarz, "Estimating the dimension of a model", Annals of Statistics 6 (1978). */
    double bic(double n) {
        return parameters.size() * Math.log(n) - 2 * logLikelihood;
    }

    boolean isRejectedAt(double level) {
        return pValue != null && pValue <= level;
    }

    static Law lawOf(String spec) {
        return Distributions.parse(Distributions.SCALARS, "distribution", spec)
                .distribution()
                .law()
                .orElseThrow();
    }
}
