package dev.wellspring.stats.fit;

import static dev.wellspring.stats.fit.Estimator.Range.BITS;
import static dev.wellspring.stats.fit.Estimator.Range.COUNTS;
import static dev.wellspring.stats.fit.Estimator.Range.FROM_ZERO;
import static dev.wellspring.stats.fit.Estimator.Range.INTEGERS;
import static dev.wellspring.stats.fit.Estimator.Range.POSITIVE;
import static dev.wellspring.stats.fit.Estimator.Range.REAL;
import static dev.wellspring.stats.fit.Estimator.Range.TRIALS;
import static dev.wellspring.stats.fit.Estimator.Range.UNIT;
import static dev.wellspring.stats.fit.Estimator.Search.CLOSED_FORM;
import static dev.wellspring.stats.fit.Estimator.Search.ROUGH;
import static dev.wellspring.stats.fit.Estimator.Search.SMOOTH;
import static dev.wellspring.stats.fit.FreeParameter.end;
import static dev.wellspring.stats.fit.FreeParameter.location;
import static dev.wellspring.stats.fit.FreeParameter.positive;
import static dev.wellspring.stats.fit.FreeParameter.probability;

import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.continuous.Beta;
import dev.wellspring.core.variate.continuous.Cauchy;
import dev.wellspring.core.variate.continuous.Exponential;
import dev.wellspring.core.variate.continuous.Gamma;
import dev.wellspring.core.variate.continuous.Gumbel;
import dev.wellspring.core.variate.continuous.InverseGaussian;
import dev.wellspring.core.variate.continuous.Laplace;
import dev.wellspring.core.variate.continuous.Logistic;
import dev.wellspring.core.variate.continuous.Lognormal;
import dev.wellspring.core.variate.continuous.Normal;
import dev.wellspring.core.variate.continuous.Pareto;
import dev.wellspring.core.variate.continuous.Power;
import dev.wellspring.core.variate.continuous.Rayleigh;
import dev.wellspring.core.variate.continuous.StudentT;
import dev.wellspring.core.variate.continuous.Triangular;
import dev.wellspring.core.variate.continuous.Uniform;
import dev.wellspring.core.variate.continuous.Weibull;
import dev.wellspring.core.variate.discrete.Binomial;
import dev.wellspring.core.variate.discrete.Geometric;
import dev.wellspring.core.variate.discrete.NegativeBinomial;
import dev.wellspring.core.variate.discrete.Poisson;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.core.variate.discrete.Zipf;
import dev.wellspring.data.Tally;
import java.util.List;
import java.util.Optional;

/** The laws that can be fitted. First estimates are by moments: Johnson, Kotz and Balakrishnan, Continuous Univariate Distributions (1994). */
public final class Estimators {
    private static final double EULER = 0.5772156649015329;

    /** The standard deviation of Gumbel's law of scale 1, and so of the logarithm of an exponential. */
    private static final double GUMBEL_SD = Math.PI / Math.sqrt(6);

    public static final Registry<Estimator> ALL = new Registry<>(
            "law that can be fitted called",
            List.of(
                    new Estimator(Exponential.FAMILY, FROM_ZERO, CLOSED_FORM, positive("rate", x -> 1 / x.mean())),
                    new Estimator(
                            Gamma.FAMILY,
                            POSITIVE,
                            SMOOTH,
                            positive("shape", Estimators::gammaShape),
                            positive("scale", x -> x.mean() / gammaShape(x))),
                    new Estimator(Gamma.ERLANG, POSITIVE, SMOOTH, positive("rate", x -> gammaShape(x) / x.mean())),
                    new Estimator(Gamma.CHI_SQUARE, POSITIVE, SMOOTH, positive("df", Tally::mean)),
                    new Estimator(
                            Weibull.FAMILY,
                            POSITIVE,
                            SMOOTH,
                            positive("shape", x -> GUMBEL_SD / x.sd(Math::log)),
                            positive("scale", x -> Math.exp(x.mean(Math::log) + EULER * x.sd(Math::log) / GUMBEL_SD))),
                    new Estimator(
                            Lognormal.FAMILY,
                            POSITIVE,
                            CLOSED_FORM,
                            new FreeParameter("meanlog", FreeParameter.Kind.LOG_LOCATION, x -> x.mean(Math::log)),
                            positive("sdlog", x -> x.sd(Math::log))),
                    new Estimator(
                            InverseGaussian.FAMILY,
                            POSITIVE,
                            CLOSED_FORM,
                            positive("mean", Tally::mean),
                            positive("shape", x -> 1 / (x.mean(y -> 1 / y) - 1 / x.mean()))),
                    new Estimator(
                            Rayleigh.FAMILY,
                            POSITIVE,
                            CLOSED_FORM,
                            positive("scale", x -> Math.sqrt(x.mean(y -> y * y) / 2))),
                    new Estimator(
                            Pareto.FAMILY,
                            POSITIVE,
                            CLOSED_FORM,
                            positive("shape", x -> 1 / (x.mean(Math::log) - Math.log(x.min()))),
                            end("scale", Tally::min)),
                    new Estimator(
                            Normal.FAMILY, REAL, CLOSED_FORM, location("mean", Tally::mean), positive("sd", Tally::sd)),
                    new Estimator(
                            Logistic.FAMILY,
                            REAL,
                            SMOOTH,
                            location("location", Tally::median),
                            positive("scale", x -> x.sd() * Math.sqrt(3) / Math.PI)),
                    new Estimator(
                            Gumbel.FAMILY,
                            REAL,
                            SMOOTH,
                            location("location", x -> x.mean() - EULER * x.sd() / GUMBEL_SD),
                            positive("scale", x -> x.sd() / GUMBEL_SD)),
                    new Estimator(
                            Laplace.FAMILY,
                            REAL,
                            CLOSED_FORM,
                            location("location", Tally::median),
                            positive("scale", Estimators::meanDeviation)),
                    new Estimator(
                            Cauchy.FAMILY,
                            REAL,
                            SMOOTH,
                            location("location", Tally::median),
                            positive("scale", Estimators::spread)),
                    new Estimator(
                            StudentT.FAMILY,
                            REAL,
                            SMOOTH,
                            positive("df", x -> 5),
                            location("location", Tally::median),
                            positive("scale", Estimators::spread)),
                    new Estimator(Uniform.FAMILY, REAL, CLOSED_FORM, end("min", Tally::min), end("max", Tally::max)),
                    new Estimator(
                            Triangular.FAMILY,
                            REAL,
                            ROUGH,
                            location("min", x -> x.min() - margin(x)),
                            location(
                                    "mode",
                                    x -> Math.max(x.min(), Math.min(x.max(), 3 * x.mean() - x.min() - x.max()))),
                            location("max", x -> x.max() + margin(x))),
                    new Estimator(
                            Beta.FAMILY,
                            UNIT,
                            SMOOTH,
                            positive("alpha", x -> x.mean() * betaSum(x)),
                            positive("beta", x -> (1 - x.mean()) * betaSum(x))),
                    new Estimator(Power.FAMILY, UNIT, CLOSED_FORM, positive("exponent", x -> -1 / x.mean(Math::log))),
                    new Estimator(Poisson.FAMILY, COUNTS, CLOSED_FORM, positive("mean", Tally::mean)),
                    new Estimator(Geometric.FAMILY, TRIALS, CLOSED_FORM, probability("p", x -> 1 / x.mean())),
                    new Estimator(
                            NegativeBinomial.FAMILY,
                            COUNTS,
                            SMOOTH,
                            positive("r", Estimators::successes),
                            probability("p", x -> successes(x) / (successes(x) + x.mean()))),
                    new Estimator(Binomial.FAMILY, COUNTS, SMOOTH, probability("p", x -> 0.5)),
                    new Estimator(Binomial.BERNOULLI, BITS, CLOSED_FORM, probability("p", Tally::mean)),
                    new Estimator(
                            UniformInteger.FAMILY,
                            INTEGERS,
                            CLOSED_FORM,
                            end("min", Tally::min),
                            end("max", Tally::max)),
                    new Estimator(Zipf.FAMILY, TRIALS, SMOOTH, positive("exponent", x -> 1))));

    /** For the specs that name a law by its own moments. */
    private static final List<Estimator> BY_MOMENTS = List.of(
            new Estimator(Exponential.FAMILY, FROM_ZERO, CLOSED_FORM, positive("mean", Tally::mean)),
            new Estimator(
                    Lognormal.FAMILY, POSITIVE, SMOOTH, positive("mean", Tally::mean), positive("sd", Tally::sd)));

    private Estimators() {}

    /** The one whose unknowns are named as the spec names its parameters. */
    static Optional<Estimator> of(Spec spec) {
        return BY_MOMENTS.stream()
                .filter(estimator -> estimator.id().equals(spec.name())
                        && estimator.unknowns().stream()
                                .anyMatch(unknown -> spec.arguments().containsKey(unknown.name())))
                .findAny()
                .or(() -> ALL.find(spec.name()));
    }

    /** Half the distance between the quartiles, which no outlier moves. */
    static double spread(Tally x) {
        double half = (x.ranked(3 * x.size() / 4) - x.ranked(x.size() / 4)) / 2;
        return half > 0 ? half : x.sd();
    }

    /** Thom, "A note on the gamma distribution", Monthly Weather Review 86 (1958). */
    private static double gammaShape(Tally x) {
        double gap = Math.log(x.mean()) - x.mean(Math::log);
        return (1 + Math.sqrt(1 + 4 * gap / 3)) / (4 * gap);
    }

    private static double meanDeviation(Tally x) {
        double median = x.median();
        return x.mean(y -> Math.abs(y - median));
    }

    private static double margin(Tally x) {
        return (x.max() - x.min()) / Math.sqrt(2.0 * (double) x.size());
    }

    private static double betaSum(Tally x) {
        return x.mean() * (1 - x.mean()) / (x.sd() * x.sd()) - 1;
    }

    /** Counts that vary no more than Poisson's are fitted best as r grows without end. */
    private static double successes(Tally x) {
        return x.mean() * x.mean() / Math.max(x.sd() * x.sd() - x.mean(), 1e-4 * x.mean());
    }
}
