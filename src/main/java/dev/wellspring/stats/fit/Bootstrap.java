package dev.wellspring.stats.fit;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.stats.resolution.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The law of a test's p-value when the parameters were estimated, found by testing samples from the fitted law in the same way.
 * Stute, Gonzalez Manteiga and Presedo Quindimil, "Bootstrap based goodness-of-fit-tests", Metrika 40 (1993). That law hardly
 * depends on the size of a large sample, so the samples are short.
 */
public final class Bootstrap {
    /** Below the smallest few p-values seen, the tail is extended as a straight line to 0, which errs towards not rejecting. */
    private static final int TAIL = 10;

    private static final long SEED = 0x626F_6F74_7374_7261L;

    /** A plan that may stop early looks after each round of this many samples. */
    private static final int ROUND = 20;

    /**
     * How many samples to test, and of what size at most.
     *
     * @param stopsEarly it stops once ten samples have fitted worse than the data, since the p-value is then known well enough:
     *     Besag and Clifford, "Sequential Monte Carlo p-values", Biometrika 78 (1991)
     */
    public record Plan(int samples, int longest, boolean stopsEarly) {
        /** For ranking many laws. */
        public static final Plan QUICK = new Plan(199, 200, true);

        /** For one test: 1,999 samples of up to 250 values, or 999 of up to 1,000. */
        public static Plan thorough(long n) {
            return new Plan(n <= 250 ? 1999 : 999, 1000, false);
        }
    }

    /** For each statistic, the p-values in increasing order. */
    private final double[][] sorted;

    private final int samples;
    private final int size;

    /**
     * @param pValues fits and tests one sample. It gives NaN for a statistic that does not apply.
     * @param observed the data's own p-value for the first statistic, for a plan that stops early
     */
    public Bootstrap(
            Law law,
            @Nullable Recording recording,
            long n,
            Plan plan,
            double observed,
            Function<NumberList, double[]> pValues,
            Budget budget) {
        size = (int) Math.min(n, plan.longest);
        List<double[]> found = new ArrayList<>();
        while (found.size() < plan.samples
                && !(plan.stopsEarly
                        && found.stream()
                                        .filter(each -> each.length > 0 && each[0] <= observed)
                                        .count()
                                >= TAIL)) {
            int first = found.size();
            double[][] round = new double[Math.min(plan.samples - first, plan.stopsEarly ? ROUND : plan.samples)][];
            Parallel.run(round.length, Parallel.CORES, i -> {
                budget.check();
                try {
                    NumberList sample = draw(law, recording, first + i);
                    round[i] = CurrentBudget.releasingAfter(() -> pValues.apply(sample));
                } catch (BadInputException degenerate) {
                    round[i] = new double[0];
                }
            });
            found.addAll(List.of(round));
        }
        samples = found.size();
        sorted = IntStream.range(
                        0, found.stream().mapToInt(each -> each.length).max().orElse(0))
                .mapToObj(statistic -> found.stream()
                        .filter(each -> each.length > 0)
                        .mapToDouble(each -> each[statistic])
                        .filter(p -> !Double.isNaN(p))
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
    }

    public int samples() {
        return samples;
    }

    public int size() {
        return size;
    }

    /** Whether enough of the samples could be tested. */
    public boolean covers(int statistic) {
        return statistic < sorted.length && sorted[statistic].length > Math.max(TAIL, samples / 2);
    }

    /** The chance of a p-value as small as this one, which ignored the fitting. */
    public double adjusted(int statistic, double nominal) {
        double[] known = sorted[statistic];
        double edge = known[TAIL - 1];
        return nominal < edge
                ? nominal / edge * TAIL / (known.length + 1)
                : (1.0
                                + (double) Arrays.stream(known)
                                        .filter(p -> p <= nominal * (1 + 1e-9))
                                        .count())
                        / (known.length + 1);
    }

    /** The level at which the unadjusted test rejects with a chance of alpha. */
    public double level(int statistic, double alpha) {
        double[] known = sorted[statistic];
        double rank = alpha * (known.length + 1);
        return Math.max(
                1e-300,
                Math.min(
                        1 - 1e-9,
                        rank < TAIL ? known[TAIL - 1] * rank / TAIL : known[(int) Math.min(known.length, rank) - 1]));
    }

    private NumberList draw(Law law, @Nullable Recording recording, int sample) {
        long[] words = new long[size];
        SplitMix64.from(SplitMix64.mix(SEED + sample)).fill(words, size);
        NumberList values = new NumberList(Budget.UNLIMITED);
        for (long word : words) {
            double x = law.quantile(Law.positive(Output.uniformOfWord(word)));
            values.add(recording == null ? x : recording.record(x));
        }
        return values;
    }
}
