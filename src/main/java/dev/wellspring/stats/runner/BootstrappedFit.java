package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.fit.Fit;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.EdfTests;
import dev.wellspring.stats.test.EmpiricalTest;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One plain law fitted to values that are all known, with a Kolmogorov-Smirnov test that allows for the fitting.
 *
 * @param logLikelihood for rounded values, of each interval's probability over its width
 * @param pValue null where the bootstrap's samples could not be tested
 * @param rounding how the values were taken to be rounded, where that was allowed for
 */
public record BootstrappedFit(
        Fit fit,
        double logLikelihood,
        double statistic,
        @Nullable Double pValue,
        @Nullable String rounding) {
    /** Rounding is allowed for once one recorded value has this probability, or sooner if a test would feel it. */
    private static final double COARSE = 0.005;

    public static BootstrappedFit of(NumberList values, String candidate, ResolutionOptions stated, Budget budget) {
        Fitter fitter = new Fitter(Spec.parse("candidates", candidate), "candidates");
        TestRunner runner = new TestRunner(values, NullHypothesis.toFit(candidate, fitter, 0), stated, "body", budget)
                .withBootstrap(Bootstrap.Plan.QUICK)
                .withoutPremises();
        EmpiricalTest test = EdfTests.KOLMOGOROV_SMIRNOV;
        Arguments options = new Arguments(Map.of(), test.parameters());
        double tolerance = Math.min(COARSE, test.tolerance().widest(values.size(), options));
        Interpretation reading = runner.interpret(tolerance);
        Fit fit = Objects.requireNonNull(reading.fit());
        Recording recording = reading.fittedToIntervals() ? reading.recording() : null;
        double logLikelihood = logLikelihood(values.tally(), fitter, fit.law(), recording);
        TestRunner.Result tested = runner.test(test, options, reading, tolerance);
        return new BootstrappedFit(
                fit,
                logLikelihood,
                tested.finding().statistic(),
                tested.notes().isBootstrapped() ? tested.finding().pValue() : null,
                recording == null ? null : recording.rounding().id());
    }

    /** A fit leaves out values that are beyond the law's range, but here they rule the law out. */
    private static double logLikelihood(Tally tally, Fitter fitter, Law law, @Nullable Recording recording) {
        ProbabilityCells cells = new ProbabilityCells(law, recording);
        double mean = tally.mean(
                x -> cells.logChance(x) - (recording == null ? 0 : Math.log(recording.upper(x) - recording.lower(x))));
        if (!(mean > Double.NEGATIVE_INFINITY)) {
            Tally impossible = tally.where(x -> !(cells.logChance(x) > Double.NEGATIVE_INFINITY));
            throw new BadInputException(
                    "candidates",
                    fitter.estimator().id() + " cannot be fitted: its values are "
                            + fitter.estimator().range().words() + ", and it cannot give "
                            + (impossible.size() == 0
                                    ? "these data."
                                    : Numerals.show(impossible.min())
                                            + (impossible.size() > 1
                                                    ? " or " + (impossible.size() - 1) + " more of the data."
                                                    : ".")));
        }
        return (double) tally.size() * mean;
    }
}
