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
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The law of a test's p-value when the parameters were estimated, found by testing samples from the fitted law in the
 * same way. Stute, Gonzalez Manteiga and Presedo Quindimil, "Bootstrap based goodness-of-fit-tests", Metrika 40 (1993).
 * That law hardly depends on the size of a large sample, so the samples are short.
 */
public final class Bootstrap {
    public static final int LONGEST_SAMPLE = 1000;

    /** Below the smallest few p-values seen, the tail is continued in proportion, which errs towards not rejecting. */
    private static final int TAIL = 10;

    private static final long SEED = 0x626F_6F74_7374_7261L;

    /** For each statistic, the p-values in increasing order. */
    private final double[][] sorted;

    private final int samples;
    private final int size;

    /** {@code pValues} fits and tests one sample. It gives NaN for a statistic that does not apply. */
    public Bootstrap(
            Law law,
            @Nullable Recording recording,
            long n,
            int samples,
            Function<NumberList, double[]> pValues,
            Budget budget) {
        this.samples = samples;
        size = (int) Math.min(n, LONGEST_SAMPLE);
        double[][] found = new double[samples][];
        Parallel.run(samples, Parallel.CORES, i -> {
            budget.check();
            try {
                NumberList sample = draw(law, recording, i);
                found[i] = CurrentBudget.releasingAfter(() -> pValues.apply(sample));
            } catch (BadInputException degenerate) {
                found[i] = new double[0];
            }
        });
        sorted = IntStream.range(
                        0,
                        Arrays.stream(found).mapToInt(each -> each.length).max().orElse(0))
                .mapToObj(statistic -> Arrays.stream(found)
                        .filter(each -> each.length > 0)
                        .mapToDouble(each -> each[statistic])
                        .filter(p -> !Double.isNaN(p))
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The budget: 1,999 samples of up to 250 values, or 999 of up to 1,000. */
    public static int usualSamples(long n) {
        return n <= 250 ? 1999 : 999;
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
