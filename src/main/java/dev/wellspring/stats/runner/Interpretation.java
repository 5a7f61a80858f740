package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Sample;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.fit.Fit;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.resolution.Rounding;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How some values are to be read: under which law, and as which intervals.
 *
 * @param spec the law's, with any estimates filled in; null for the uniform law
 * @param recording null for values that stand for themselves
 * @param widest the greatest probability of one recorded value, after any bits are dropped
 * @param spread each value is spread over its interval
 * @param fittedToIntervals the estimates are from the intervals, and not from the values as given
 */
record Interpretation(
        @Nullable String spec,
        Law law,
        @Nullable Recording recording,
        double widest,
        boolean spread,
        boolean fittedToIntervals,
        @Nullable Fit fit) {
    /** In units of 1 / sqrt(n): below this, no way of rounding can be told from another, and none biases an estimate. */
    private static final double NEGLIGIBLE = 0.02;

    /** A value that cannot occur at all counts as this, so that it does not hide what the others say. */
    private static final double LEAST_LOG_CHANCE = -70;

    /** The values are spread if one of them has a probability above {@code tolerance}. */
    static Interpretation of(
            Sample values, NullHypothesis model, ResolutionOptions stated, double tolerance, Budget budget) {
        if (!(values instanceof NumberList list)) {
            return new Interpretation(model.spec(), model.law(), null, 0, false, false, null);
        }
        Supplier<Tally> tally = list::tally;
        Recording usual = model.isDiscrete()
                ? null
                : stated.resolve(list, budget)
                        .map(found -> model.law().isMixed()
                                ? new Recording(found, Rounding.NEAREST)
                                : stated.rounding() == null
                                        ? Recording.usual(found, list)
                                        : new Recording(found, stated.rounding()))
                        .orElse(null);
        Interpretation first = under(model, tally, usual, false, tolerance);
        // A bootstrap rounds its samples as the data were, so it needs to know how, even where nothing is spread.
        if (usual == null
                || model.law().isMixed()
                || (!first.spread && model.fitter() == null)
                || first.widest * Math.sqrt((double) list.size()) < NEGLIGIBLE) {
            return first;
        }
        Recording likeliest = stated.rounding() != null
                ? usual
                : Recording.likeliest(
                        usual.resolution(), list, recording -> logLikelihood(model, tally.get(), recording));
        return under(model, tally, likeliest, first.spread, first.spread ? 0 : tolerance);
    }

    private static Interpretation under(
            NullHypothesis model,
            Supplier<Tally> tally,
            @Nullable Recording recording,
            boolean coarse,
            double tolerance) {
        Fitter fitter = model.fitter();
        boolean intervals =
                fitter != null && recording != null && (coarse || fitter.needsIntervals(tally.get(), recording));
        Fit fit = fitter == null ? null : fitter.fit(tally.get(), intervals ? recording : null);
        Law law = fit == null ? model.law() : fit.law();
        double widest = recording == null
                ? 0
                : Math.scalb(new ProbabilityCells(law, recording).widths().getMax(), model.dropBits());
        return new Interpretation(
                fit == null ? model.spec() : fit.spec().toString(),
                law,
                recording,
                widest,
                widest > tolerance,
                intervals,
                fit);
    }

    private static double logLikelihood(NullHypothesis model, Tally tally, Recording recording) {
        try {
            ProbabilityCells cells = new ProbabilityCells(
                    model.fitter() == null
                            ? model.law()
                            : model.fitter().fit(tally, recording).law(),
                    recording);
            return (double) tally.size() * tally.mean(x -> Math.max(LEAST_LOG_CHANCE, cells.logChance(x)));
        } catch (BadInputException cannotFit) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    ProbabilityCells cells() {
        return new ProbabilityCells(law, recording);
    }

    /** About how many classes the values can fill: their number if they are equally likely, and otherwise twice as many. */
    int levels() {
        if (!spread && !law.isDiscrete()) {
            return Integer.MAX_VALUE;
        }
        DoubleSummaryStatistics widths = cells().widths();
        return (int) Math.max(2, Math.rint((widths.getMax() < 1.001 * widths.getMin() ? 1 : 2) / widths.getAverage()));
    }
}
