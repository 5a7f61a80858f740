package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.fit.Fit;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.EdfTests;
import dev.wellspring.stats.test.EmpiricalTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits several laws to the same values, and ranks them. Akaike, "A new look at the statistical model identification" (1974). */
public final class FitRanking {
    /** The bootstrap's budget for each law, which gives p-values in steps of 0.005. */
    public static final int SAMPLES = 199;

    public static final int LEAST_VALUES = 5;

    private static final List<String> CONTINUOUS = List.of(
            "exponential",
            "gamma",
            "weibull",
            "lognormal",
            "inverse-gaussian",
            "rayleigh",
            "pareto",
            "normal",
            "logistic",
            "gumbel",
            "laplace",
            "cauchy",
            "uniform",
            "triangular",
            "beta");
    private static final List<String> DISCRETE =
            List.of("poisson", "geometric", "negative-binomial", "bernoulli", "integer");
    private static final int PLOTTED = 200;

    /** Rounding is allowed for once one recorded value has this probability, or sooner if a test would feel it. */
    private static final double COARSE = 0.005;

    /**
     * One law at its best.
     *
     * @param logLikelihood for rounded values, of each interval's probability over its width, so that all laws compare
     * @param pValue by a parametric bootstrap; null where its samples could not be tested
     * @param rounding how the values were taken to be rounded, where that was allowed for
     * @param quantiles at the ranking's {@code probabilities}
     */
    public record FittedLaw(
            String distribution,
            Map<String, Double> parameters,
            double logLikelihood,
            double aic,
            String test,
            double statistic,
            @Nullable Double pValue,
            @Nullable String rounding,
            double[] quantiles) {}

    public record UnfittedLaw(String distribution, String reason) {}

    /** For a Q-Q plot, {@code observed} has the values of the ranks whose plotting positions are {@code probabilities}. */
    public record Ranking(
            List<FittedLaw> fits, List<UnfittedLaw> unfitted, double[] probabilities, double[] observed) {}

    private final NumberList values;
    private final ResolutionOptions stated;
    private final Budget budget;
    private final long[] ranks;

    public static void requireEnough(NumberList values) {
        if (values.size() < LEAST_VALUES || values.min() == values.max()) {
            throw new BadInputException(
                    "body", "needs at least " + LEAST_VALUES + " values, not all the same, to fit a law to.");
        }
    }

    public FitRanking(NumberList values, ResolutionOptions stated, Budget budget) {
        requireEnough(values);
        this.values = values;
        this.stated = stated;
        this.budget = budget;
        long points = Math.min(values.size(), PLOTTED);
        ranks = LongStream.range(0, points)
                .map(i -> i * (values.size() - 1) / (points - 1))
                .toArray();
    }

    /** The laws that need no parameter to be given. Whole numbers may be counts or rounded measurements. */
    public List<String> usualCandidates() {
        return values.areWhole()
                ? Stream.concat(DISCRETE.stream(), CONTINUOUS.stream()).toList()
                : CONTINUOUS;
    }

    /** A candidate is a spec, whose given parameters are held fixed. */
    public Ranking rank(List<String> candidates) {
        List<Fitter> fitters = candidates.stream().map(FitRanking::fitter).toList();
        List<FittedLaw> fits = new ArrayList<>();
        List<UnfittedLaw> unfitted = new ArrayList<>();
        for (int i = 0; i < fitters.size(); i++) {
            try {
                fits.add(fit(candidates.get(i), fitters.get(i)));
            } catch (BadInputException cannotFit) {

                unfitted.add(new UnfittedLaw(candidates.get(i), cannotFit.fault()));
            }
        }
        fits.sort(Comparator.comparingDouble(FittedLaw::aic));
        return new Ranking(
                fits,
                unfitted,
                probabilities().toArray(),
                Arrays.stream(ranks).mapToDouble(values.tally()::ranked).toArray());
    }

    private static Fitter fitter(String candidate) {
        try {
            return new Fitter(Spec.parse("candidates", candidate), "candidates");
        } catch (BadInputException e) {
            throw new BadInputException("candidates", "in " + BadInputException.quote(candidate) + ", " + e.fault());
        }
    }

    private FittedLaw fit(String candidate, Fitter fitter) {
        TestRunner examination = new TestRunner(
                        values, NullHypothesis.toFit(candidate, fitter, 0), stated, "body", budget)
                .withSamples(SAMPLES)
                .withoutPremises();
        EmpiricalTest test = EdfTests.KOLMOGOROV_SMIRNOV;
        Arguments options = new Arguments(Map.of(), test.parameters());
        double tolerance = Math.min(COARSE, test.tolerance().widest(values.size(), options));
        Interpretation reading = examination.interpret(tolerance);
        Fit fit = Objects.requireNonNull(reading.fit());
        Recording recording = reading.fittedToIntervals() ? reading.recording() : null;
        double logLikelihood = logLikelihood(fitter, fit.law(), recording);
        TestRunner.Result tested = examination.test(test, options, reading, tolerance);
        return new FittedLaw(
                fit.spec().toString(),
                fit.estimates(),
                logLikelihood,
                2 * fit.estimates().size() - 2 * logLikelihood,
                test.id(),
                tested.finding().statistic(),
                tested.notes().isBootstrapped() ? tested.finding().pValue() : null,
                recording == null ? null : recording.rounding().id(),
                probabilities().map(fit.law()::quantile).toArray());
    }

    /** A fit leaves out values that are beyond the law's range, but here they rule the law out. */
    private double logLikelihood(Fitter fitter, Law law, @Nullable Recording recording) {
        ProbabilityCells cells = new ProbabilityCells(law, recording);
        Tally tally = values.tally();
        Tally impossible = tally.where(x -> !(cells.logChance(x) > Double.NEGATIVE_INFINITY));
        if (impossible.size() > 0) {
            throw new BadInputException(
                    "candidates",
                    fitter.estimator().id() + " cannot be fitted: its values are "
                            + fitter.estimator().range().words() + ", and it cannot give "
                            + Numerals.show(impossible.min())
                            + (impossible.size() > 1 ? " or " + (impossible.size() - 1) + " more of the data." : "."));
        }
        return (double) tally.size()
                * tally.mean(x -> cells.logChance(x)
                        - (recording == null ? 0 : Math.log(recording.upper(x) - recording.lower(x))));
    }

    private DoubleStream probabilities() {
        return Arrays.stream(ranks).mapToDouble(rank -> ((double) rank + 0.5) / (double) values.size());
    }
}
