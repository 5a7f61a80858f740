package dev.wellspring.stats.runner;

import dev.wellspring.data.NumberList;
import dev.wellspring.stats.Ranks;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A quick check that values are independent, for tests whose p-values assume so. */
final class SerialCorrelation {
    private static final int MOST_VALUES = 1 << 16;

    /** Chance passes this many standard errors about once in 16,000. */
    private static final double FAR = 4;

    private SerialCorrelation() {}

    /** Sorted values are not doubted, since their order is plainly not the one in which they came. */
    static Optional<String> doubt(NumberList values) {
        double[] ranks = Ranks.midranks(LongStream.range(0, Math.min(values.size(), MOST_VALUES))
                .mapToDouble(values::get)
                .toArray());
        double squares =
                Arrays.stream(ranks).map(rank -> (rank - 0.5) * (rank - 0.5)).sum();
        double r = IntStream.range(1, ranks.length)
                        .mapToDouble(i -> (ranks[i] - 0.5) * (ranks[i - 1] - 0.5))
                        .sum()
                / squares;
        boolean sorted = IntStream.range(1, ranks.length).allMatch(i -> ranks[i] >= ranks[i - 1])
                || IntStream.range(1, ranks.length).allMatch(i -> ranks[i] <= ranks[i - 1]);
        return !sorted && Math.abs(r) > 0.1 && Math.abs(r) * Math.sqrt(ranks.length) > FAR
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "Successive values are correlated (r = %.2f), and the p-value assumes that they are independent, so it does not hold.",
                        r))
                : Optional.empty();
    }
}
