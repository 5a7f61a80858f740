package dev.wellspring.stats.model;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Whether values, in their order, look independent and of one law. The checks are on ranks, so they hold for any law. */
final class OrderChecks {
    private static final int LEAST_VALUES = 10;
    private static final int MOST_VALUES = 1 << 21;
    private static final int LAGS = 10;

    private OrderChecks() {}

    /** Empty for too few values. */
    static List<PremiseCheck> of(NumberList values, Budget budget) {
        int n = (int) Math.min(values.size(), MOST_VALUES);
        if (n < LEAST_VALUES) {
            return List.of();
        }
        budget.reserve(4L * Double.BYTES * n);
        double[] ranks = centred(
                Ranks.uniforms(LongStream.range(0, n).mapToDouble(values::get).toArray(), 1));
        if (LongStream.range(1, n).allMatch(i -> values.get(i) >= values.get(i - 1))
                || LongStream.range(1, n).allMatch(i -> values.get(i) <= values.get(i - 1))) {
            return List.of(new PremiseCheck(
                    "drift", 0, 0, false, "they are sorted, so the order in which they came cannot be checked"));
        }
        double lagOne = (correlation(ranks, 1) + 1.0 / n) * Math.sqrt(n);
        int lags = Math.min(LAGS, n / 20 + 1);
        double q = n
                * (n + 2.0)
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> Math.pow(correlation(ranks, lag), 2) / (n - lag))
                        .sum();
        double trend = IntStream.range(0, n)
                        .mapToDouble(i -> ranks[i] * ((i + 0.5) / n - 0.5))
                        .sum()
                * 12
                / n
                * Math.sqrt(n - 1.0);
        return PremiseCheck.judged(List.of(
                new PremiseCheck.Result(
                        "serial-correlation", lagOne, PValues.normal(lagOne), "successive values are correlated"),
                new PremiseCheck.Result("ljung-box", q, PValues.chiSquare(q, lags), "successive values are correlated"),
                new PremiseCheck.Result(
                        "drift", trend, PValues.normal(trend), "they drift " + (trend > 0 ? "upwards" : "downwards")),
                change("change-in-level", ranks, "their level changes along the way"),
                change(
                        "change-in-spread",
                        centred(Arrays.stream(ranks).map(Math::abs).toArray()),
                        "their spread changes along the way")));
    }

    /** Of values whose mean is 0. */
    static double correlation(double[] centred, int lag) {
        return IntStream.range(lag, centred.length)
                        .mapToDouble(i -> centred[i] * centred[i - lag])
                        .sum()
                / Arrays.stream(centred).map(x -> x * x).sum();
    }

    static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(x -> x - mean).toArray();
    }

    /** The greatest cumulative sum, which is that of a Brownian bridge: Pettitt, Applied Statistics 28 (1979). */
    private static PremiseCheck.Result change(String name, double[] centred, String meaning) {
        double sum = 0;
        double greatest = 0;
        for (double score : centred) {
            sum += score;
            greatest = Math.max(greatest, Math.abs(sum));
        }
        double statistic =
                greatest / Math.sqrt(Arrays.stream(centred).map(x -> x * x).sum());
        return new PremiseCheck.Result(name, statistic, 2 * Math.exp(-2 * statistic * statistic), meaning);
    }
}
