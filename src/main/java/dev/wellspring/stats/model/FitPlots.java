package dev.wellspring.stats.model;

import dev.wellspring.core.variate.Law;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.fit.Evidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What a Q-Q plot and a histogram of the data need.
 *
 * @param observed the values whose plotting positions are {@code probabilities}
 */
public record FitPlots(
        double[] probabilities, double[] observed, @Nullable FitHistogram histogram) {
    private static final int POINTS = 200;
    private static final int MOST_BINS = 60;

    /** {@code density} is each bin's share of the values over its width. */
    public record FitHistogram(double[] edges, long[] counts, double[] density) {}

    static FitPlots of(Evidence data) {
        if (data.isCensored()) {
            return ofCensored(data);
        }
        Tally values = data.typical();
        long points = Math.min(values.size(), POINTS);
        long[] ranks = LongStream.range(0, points)
                .map(i -> i * (values.size() - 1) / (points - 1))
                .toArray();
        return new FitPlots(
                Arrays.stream(ranks)
                        .mapToDouble(rank -> ((double) rank + 0.5) / (double) values.size())
                        .toArray(),
                Arrays.stream(ranks).mapToDouble(values::ranked).toArray(),
                histogram(values));
    }

    double[] quantiles(Law law) {
        return Arrays.stream(probabilities).map(law::quantile).toArray();
    }

    double @Nullable [] density(Law law) {
        if (histogram == null) {
            return null;
        }
        double[] edges = histogram.edges;
        double[] below =
                Arrays.stream(edges).map(edge -> law.cdf(Math.nextDown(edge))).toArray();
        return IntStream.range(1, edges.length)
                .mapToDouble(i -> Math.max(0, below[i] - below[i - 1]) / (edges[i] - edges[i - 1]))
                .toArray();
    }

    /** The width is by Freedman and Diaconis (1981). Whole numbers get whole bins, with the numbers inside them. */
    private static @Nullable FitHistogram histogram(Tally values) {
        double range = values.max() - values.min();
        double wanted = Math.max(
                range / MOST_BINS,
                Math.min(
                        range / 5,
                        2
                                * (values.ranked(3 * values.size() / 4) - values.ranked(values.size() / 4))
                                / Math.cbrt((double) values.size())));
        boolean whole = values.mean(x -> x == Math.rint(x) ? 0 : 1) == 0;
        double width = whole ? Math.max(1, Math.floor(wanted)) : wanted;
        double first = values.min() - (whole ? 0.5 : 0);
        double bins = Math.floor((values.max() - first) / width) + 1;
        if (!(bins <= 3 * MOST_BINS
                && first + width / 2 > first
                && Double.isFinite(first + bins * width)
                && width > 1e-300)) {
            return null;
        }
        long[] counts = new long[(int) bins];
        IntStream.range(0, values.distinct())
                .forEach(i -> counts[(int) Math.min(bins - 1, (values.value(i) - first) / width)] += values.count(i));
        return new FitHistogram(
                IntStream.rangeClosed(0, counts.length)
                        .mapToDouble(i -> first + i * width)
                        .toArray(),
                counts,
                Arrays.stream(counts)
                        .mapToDouble(count -> (double) count / (double) values.size() / width)
                        .toArray());
    }

    /** By Kaplan and Meier, JASA 53 (1958), with a value that is known to an interval put at its upper end. */
    private static FitPlots ofCensored(Evidence data) {
        // At each time: how many ended, and how many were lost from sight.
        SortedMap<Double, double[]> exits = new TreeMap<>();
        for (int i = 0; i < data.distinct(); i++) {
            boolean open = Double.isInfinite(data.upper()[i]);
            exits.computeIfAbsent(open ? data.lower()[i] : data.upper()[i], time -> new double[2])[open ? 1 : 0] +=
                    data.weights()[i];
        }
        List<double[]> steps = new ArrayList<>();
        double atRisk = data.size();
        double survival = 1;
        for (Map.Entry<Double, double[]> exit : exits.entrySet()) {
            double fall = survival * exit.getValue()[0] / atRisk;
            if (fall > 0) {
                steps.add(new double[] {1 - survival + fall / 2, exit.getKey()});
            }
            survival -= fall;
            atRisk -= exit.getValue()[0] + exit.getValue()[1];
        }
        int points = Math.min(steps.size(), POINTS);
        List<double[]> shown = IntStream.range(0, points)
                .mapToObj(i -> steps.get((int) ((long) i * (steps.size() - 1) / Math.max(1, points - 1))))
                .toList();
        return new FitPlots(
                shown.stream().mapToDouble(step -> step[0]).toArray(),
                shown.stream().mapToDouble(step -> step[1]).toArray(),
                null);
    }
}
