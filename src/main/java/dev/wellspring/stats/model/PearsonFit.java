package dev.wellspring.stats.model;

import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.fit.Evidence;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pearson's test of a fitted law, for the laws and data for which a bootstrap would take too long. Each observation's weight is
 * shared among equally likely classes as the law spreads it over its interval, which can only make the test more cautious.
 *
 * @param pValue null where too few classes are left to test with
 */
record PearsonFit(double statistic, @Nullable Double pValue) {
    private static final int MOST_CLASSES = 60;

    static PearsonFit of(Law law, Evidence data, int estimated) {
        int classes = (int) Math.min(MOST_CLASSES, Math.min(data.size() / 5, 2 * Math.pow(data.size(), 0.4)));
        double[] observed = new double[Math.max(1, classes)];
        for (int i = 0; i < data.distinct(); i++) {
            CurrentBudget.step();
            double lower = data.lower()[i];
            double upper = data.upper()[i];
            double from =
                    classes * (Double.isInfinite(lower) ? 0 : law.cdf(lower == upper ? Math.nextDown(lower) : lower));
            double to = classes * (Double.isInfinite(upper) ? 1 : law.cdf(upper));
            for (int bin = Math.min(observed.length - 1, (int) from);
                    bin < observed.length && (bin < to || bin <= from);
                    bin++) {
                observed[bin] += data.weights()[i]
                        * (to - from < 1e-9
                                ? bin <= from ? 1 : 0
                                : (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from));
            }
        }
        double expected = data.size() / observed.length;
        double statistic = Arrays.stream(observed)
                .map(count -> (count - expected) * (count - expected) / expected)
                .sum();
        // A few distinct values, or much censoring, leave fewer classes free.
        double exact = data.isCensored()
                ? 1
                        - IntStream.range(0, data.distinct())
                                        .mapToDouble(i -> Double.isInfinite(data.upper()[i]) ? data.weights()[i] : 0)
                                        .sum()
                                / data.size()
                : 1;
        double degrees = Math.min(Math.ceil(classes * exact), data.distinct()) - 1 - estimated / 2.0;
        return new PearsonFit(statistic, degrees < 1 ? null : PValues.chiSquare(statistic, degrees));
    }
}
