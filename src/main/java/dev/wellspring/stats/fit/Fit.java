package dev.wellspring.stats.fit;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import java.util.Map;

/**
 * A law at its maximum likelihood.
 *
 * @param estimates the parameters that were not given
 * @param logLikelihood of the values in its range; for recorded values, of their intervals
 */
public record Fit(Law law, Spec spec, Map<String, Double> estimates, double logLikelihood) {}
