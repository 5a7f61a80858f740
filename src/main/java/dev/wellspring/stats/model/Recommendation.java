package dev.wellspring.stats.model;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Tally;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The spec to put in a model, and why.
 *
 * @param fit the fitted law behind it, where that is one law fitted to all the data
 */
record Recommendation(String spec, @Nullable FittedLaw fit, String reason) {
    /** The most points of the data's own law. */
    private static final int POINTS = 200;

    /** The data's own law: their values where those are few or whole, and otherwise straight lines between their quantiles. */
    static Recommendation ownLaw(Tally values, boolean whole, String why) {
        boolean listed = values.distinct() <= (whole ? 10 * POINTS : Math.min(POINTS, values.size() / 10));
        int points = (int) Math.min(POINTS, values.size() - 1);
        String spec = listed
                ? "discrete(values="
                        + join(IntStream.range(0, values.distinct()).mapToDouble(values::value)) + ",weights="
                        + join(IntStream.range(0, values.distinct()).mapToDouble(values::count)) + ")"
                : whole
                        ? "empirical(values="
                                + join(IntStream.range(0, 5 * POINTS)
                                        .mapToDouble(i -> values.ranked((2L * i + 1) * values.size() / (10 * POINTS))))
                                + ")"
                        : lines(values, points);
        return new Recommendation(
                spec,
                null,
                why
                        + ", so the recommendation is the data's own law. It gives nothing beyond the least and greatest value seen.");
    }

    /** The points crowd towards both ends, so that a long tail is not drawn as one straight line. */
    private static String lines(Tally values, int points) {
        long last = values.size() - 1;
        long[] ranks = IntStream.rangeClosed(0, points)
                .mapToLong(i ->
                        points == last ? i : Math.round((double) last * (1 - Math.cos(Math.PI * i / points)) / 2))
                .distinct()
                .toArray();
        return "piecewise-linear(values=" + join(Arrays.stream(ranks).mapToDouble(values::ranked)) + ",cdf="
                + join(Arrays.stream(ranks).mapToDouble(rank -> Math.rint(1e9 * (double) rank / (double) last) / 1e9))
                + ")";
    }

    private static String join(DoubleStream numbers) {
        return numbers.mapToObj(Numerals::show).collect(Collectors.joining(":"));
    }
}
