package dev.wellspring.core.variate;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.support.Core;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** CDFs from Commons Statistics; from Commons Numbers where a parameter is past an int; else from the definition. */
final class Oracles {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Oracles() {}

    static DoubleUnaryOperator cdf(Variate variate) {
        Arguments a = variate.arguments();
        ContinuousDistribution known = continuous(variate.family().id(), a);
        return known != null
                ? known::cumulativeProbability
                : switch (variate.family().id()) {
                    case "pert" ->
                        x -> {
                            double width = a.number("max") - a.number("min");
                            double mode = (a.number("mode") - a.number("min")) / width;
                            return BetaDistribution.of(1 + 4 * mode, 5 - 4 * mode)
                                    .cumulativeProbability((x - a.number("min")) / width);
                        };
                    case "inverse-gaussian" ->
                        x -> inverseGaussian(x / a.number("mean"), a.number("shape") / a.number("mean"));
                    case "von-mises" ->
                        x -> 0.5
                                + vonMises(x - a.number("mean"), a.number("concentration"))
                                        / vonMises(Math.PI, a.number("concentration"))
                                        / 2;
                    case "integer" -> x -> (x - a.number("min") + 1) / (a.number("max") - a.number("min") + 1);
                    case "bernoulli" ->
                        x -> BinomialDistribution.of(1, a.number("p")).cumulativeProbability((int) x);
                    case "binomial" -> x -> binomial(x, a.number("n"), a.number("p"));
                    case "poisson" -> x -> RegularizedGamma.Q.value(x + 1, a.number("mean"));
                    case "geometric" -> x -> -Math.expm1(x * Math.log1p(-a.number("p")));
                    case "negative-binomial" -> x -> RegularizedBeta.value(a.number("p"), a.number("r"), x + 1);
                    case "hypergeometric" ->
                        x -> hypergeometric(x, a.number("population"), a.number("successes"), a.number("draws"));
                    case "zipf" ->
                        x -> harmonic(x, a.number("exponent")) / harmonic(a.number("n"), a.number("exponent"));
                    case "discrete", "empirical" ->
                        x -> listed(x, a.numbers("values"), a.has("probabilities") ? a.numbers("probabilities") : null);
                    case "shifted" -> x -> cdf(Core.variate(a.text("of"))).applyAsDouble(x - a.number("by"));
                    case "constant" -> x -> x >= a.number("value") ? 1 : 0;
                    case "student-t" ->
                        x -> TDistribution.of(a.number("df"))
                                .cumulativeProbability((x - a.number("location")) / a.number("scale"));
                    case "truncated" -> {
                        DoubleUnaryOperator whole = cdf(Core.variate(a.text("of")));
                        double below = whole.applyAsDouble(a.number("min"));
                        yield x -> (whole.applyAsDouble(x) - below) / (whole.applyAsDouble(a.number("max")) - below);
                    }
                    case "mixture" ->
                        x -> IntStream.range(0, a.specs("of").size())
                                        .mapToDouble(i -> a.numbers("weights")[i]
                                                * cdf(Core.variate(a.specs("of").get(i)))
                                                        .applyAsDouble(x))
                                        .sum()
                                / Arrays.stream(a.numbers("weights")).sum();
                    case "piecewise-linear" ->
                        x -> IntStream.range(1, a.numbers("values").length)
                                .mapToDouble(i -> (a.numbers("cdf")[i] - a.numbers("cdf")[i - 1])
                                        * UniformContinuousDistribution.of(
                                                        a.numbers("values")[i - 1], a.numbers("values")[i])
                                                .cumulativeProbability(x))
                                .sum();
                    case "from-cdf" -> BetaDistribution.of(2, 1)::cumulativeProbability;
                    case "from-density" ->
                        a.has("proposal")
                                ? NormalDistribution.of(0, Math.sqrt(0.5))::cumulativeProbability
                                : BetaDistribution.of(2, 2)::cumulativeProbability;
                    default ->
                        throw new AssertionError(
                                "No oracle for " + variate.family().id());
                };
    }

    /** Null for a law that Commons Statistics does not have. */
    static ContinuousDistribution continuous(String id, Arguments a) {
        return switch (id) {
            case "uniform" -> UniformContinuousDistribution.of(a.number("min"), a.number("max"));
            case "exponential" -> ExponentialDistribution.of(1 / a.number("rate"));
            case "rayleigh" -> WeibullDistribution.of(2, a.number("scale") * Math.sqrt(2));
            case "normal" -> NormalDistribution.of(a.number("mean"), a.number("sd"));
            case "truncated-normal" ->
                a.number("min", 0) > 30 * a.number("sd") + a.number("mean")
                        ? null
                        : TruncatedNormalDistribution.of(
                                a.number("mean"),
                                a.number("sd"),
                                a.number("min", Double.NEGATIVE_INFINITY),
                                a.number("max", Double.POSITIVE_INFINITY));
            case "lognormal" -> LogNormalDistribution.of(a.number("meanlog"), a.number("sdlog"));
            case "weibull" -> WeibullDistribution.of(a.number("shape"), a.number("scale"));
            case "gamma" -> GammaDistribution.of(a.number("shape"), a.number("scale"));
            case "erlang" -> GammaDistribution.of(a.number("k"), 1 / a.number("rate"));
            case "beta" -> BetaDistribution.of(a.number("alpha"), a.number("beta"));
            case "chi-square" -> ChiSquaredDistribution.of(a.number("df"));
            case "student-t" -> a.has("location") || a.has("scale") ? null : TDistribution.of(a.number("df"));
            case "f" -> FDistribution.of(a.number("df1"), a.number("df2"));
            case "cauchy" -> CauchyDistribution.of(a.number("location"), a.number("scale"));
            case "laplace" -> LaplaceDistribution.of(a.number("location"), a.number("scale"));
            case "logistic" -> LogisticDistribution.of(a.number("location"), a.number("scale"));
            case "gumbel" -> GumbelDistribution.of(a.number("location"), a.number("scale"));
            case "pareto" -> ParetoDistribution.of(a.number("scale"), a.number("shape"));
            case "triangular" -> TriangularDistribution.of(a.number("min"), a.number("mode"), a.number("max"));
            case "power" -> BetaDistribution.of(a.number("exponent"), 1);
            default -> null;
        };
    }

    /** The normal law above a far bound, through the scaled complementary error function. */
    static double farTail(double x, double min) {
        return 1
                - Math.exp((min - x) * (min + x) / 2) * Erfcx.value(x / Math.sqrt(2)) / Erfcx.value(min / Math.sqrt(2));
    }

    /** At n = 1e12 the library's beta function is off by 1e-6, while for a fair coin the normal law is good to 1 / n. */
    private static double binomial(double x, double n, double p) {
        if (n > 1e9 && p == 0.5) {
            return NORMAL.cumulativeProbability((x + 0.5 - n / 2) / Math.sqrt(n / 4));
        }
        return x >= n ? 1 : RegularizedBeta.complement(p, x + 1, n - x);
    }

    private static double inverseGaussian(double x, double phi) {
        double z = Math.sqrt(phi / x) * (x - 1);
        return NORMAL.cumulativeProbability(z)
                + Math.exp(-z * z / 2) * Erfcx.value(Math.sqrt(phi / x / 2) * (x + 1)) / 2;
    }

    /** The integral of the unnormalised density from 0, by the midpoint rule. */
    private static double vonMises(double x, double kappa) {
        double end = Math.copySign(Math.min(Math.abs(x), 30 / Math.sqrt(kappa)), x);
        return IntStream.range(0, 20_000)
                        .mapToDouble(i -> Math.exp(-2 * kappa * Math.pow(Math.sin(end * (i + 0.5) / 40_000), 2)))
                        .sum()
                * end
                / 20_000;
    }

    /** Past an int, only symmetric cases are tried, where the normal law is good to about 1 / variance. */
    private static double hypergeometric(double x, double population, double successes, double draws) {
        if (population <= Integer.MAX_VALUE) {
            return HypergeometricDistribution.of((int) population, (int) successes, (int) draws)
                    .cumulativeProbability((int) x);
        }
        double p = successes / population;
        return NORMAL.cumulativeProbability(
                (x + 0.5 - draws * p) / Math.sqrt(draws * p * (1 - p) * (1 - draws / population)));
    }

    private static double harmonic(double n, double s) {
        double head = Math.min(n, 20_000);
        double rest = s == 1
                ? Math.log((n + 0.5) / (head + 0.5))
                : (Math.pow(n + 0.5, 1 - s) - Math.pow(head + 0.5, 1 - s)) / (1 - s);
        return IntStream.rangeClosed(1, (int) head)
                        .mapToDouble(k -> Math.pow(k, -s))
                        .sum()
                + rest;
    }

    private static double listed(double x, double[] values, double[] probabilities) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] <= x)
                .mapToDouble(i -> probabilities == null ? 1.0 / values.length : probabilities[i])
                .sum();
    }
}
