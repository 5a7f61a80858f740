package dev.wellspring.stats.test;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Ljung and Box, "On a measure of lack of fit in time series models", Biometrika 65 (1978), in one pass. */
public final class LjungBox implements ObjIntConsumer<double[]> {
    public static final EmpiricalTest TEST = new EmpiricalTest(
            "ljung-box",
            EmpiricalTest.Property.ORDER,
            "Q, from the sample correlations at all lags up to lags.",
            10_000,
            List.of(Parameter.integer("lags", "The greatest lag.", 1, 1000).orElse("10")),
            RoundingTolerance.ANY,
            LjungBox::run);

    private final int lags;

    /** The last {@code lags} values before the current block, then the block, all less {@link #centre}. */
    private final double[] window;

    private final double[] first;
    private final double[] products;
    private double centre;
    private double sum;
    private long seen;

    private LjungBox(int lags) {
        this.lags = lags;
        window = new double[lags + Source.BLOCK];
        first = new double[lags];
        products = new double[lags + 1];
    }

    private static TestStatistic run(TestData data, Arguments options) {
        int lags = options.integer("lags");
        data.require(lags + 2L, "for lags=" + lags);
        LjungBox sums = new LjungBox(lags);
        data.values().forEachBlock(sums);
        double[] correlations = sums.correlations();
        if (!Arrays.stream(correlations).allMatch(Double::isFinite)) {
            throw data.refuse("gives values that are all equal, or too large to square, so they have no correlation.");
        }
        double n = (double) data.size();
        double q = n
                * (n + 2)
                * IntStream.range(0, lags)
                        .mapToDouble(k -> correlations[k] * correlations[k] / (n - k - 1))
                        .sum();
        return TestStatistic.chiSquare(
                q,
                lags,
                true,
                TestStatistic.fields("correlations", correlations, "standardError", 1 / Math.sqrt(n)),
                TestStatistic.ifSmall(data.size(), 10L * lags));
    }

    @Override
    public void accept(double[] block, int count) {
        // Any value of the data is near enough to their mean to keep the sums from cancelling.
        centre = seen == 0 ? block[0] : centre;
        for (int i = 0; i < count; i++, seen++) {
            window[lags + i] = block[i] - centre;
            sum += block[i] - centre;
            if (seen < lags) {
                first[(int) seen] = block[i] - centre;
            }
        }
        for (int lag = 0; lag <= lags; lag++) {
            double product = 0;
            for (int i = lags; i < lags + count; i++) {
                product += window[i] * window[i - lag];
            }
            products[lag] += product;
        }
        System.arraycopy(window, count, window, 0, lags);
    }

    private double[] correlations() {
        double mean = sum / (double) seen;
        double[] correlations = new double[lags];
        double ends = 0;
        for (int lag = 1; lag <= lags; lag++) {
            ends += first[lag - 1] + window[lags - lag];
            correlations[lag - 1] = (products[lag] - mean * (2 * sum - ends) + (double) (seen - lag) * mean * mean)
                    / (products[0] - mean * sum);
        }
        return correlations;
    }
}
