package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The bias of x % n, where x has a range that is no multiple of n: the first few results each have one more way to occur.
 * Knowing where the step lies gives far more power than a test of all the frequencies.
 */
final class RemainderBias {
    /** Beyond this ratio of the two ranges, the bias is too small for any upload to show. */
    private static final double WIDEST = 4096;

    private static final int MOST_CLASSES = 64;

    private RemainderBias() {}

    /**
     * @param below how many of the {@code n} values are among the first so many of the range
     * @param name words for the first so many of the range
     */
    static Optional<Check> test(long size, long n, LongUnaryOperator below, LongFunction<String> name) {
        List<Long> sources = LongStream.concat(
                        LongStream.range(2, 63).map(bits -> 1L << bits),
                        LongStream.iterate(10, x -> x < 1e18, x -> 10 * x).limit(4))
                .filter(source -> source > size && (double) source < WIDEST * (double) size && source % size != 0)
                .boxed()
                .toList();
        Extreme best = new Extreme();
        Map<Long, Long> counts = new HashMap<>();
        double bestFit = Double.NEGATIVE_INFINITY;
        int likeliest = 0;
        for (int i = 0; i < sources.size(); i++) {
            long favoured = sources.get(i) % size;
            long count = counts.computeIfAbsent(favoured, below::applyAsLong);
            double fair = (double) favoured / (double) size;
            long rounds = sources.get(i) / size;
            double biased = (double) favoured * (double) (rounds + 1) / (double) sources.get(i);
            // A source counts only if it would give about the share that is seen, so that other defects are not given
            // this name.
            double gain = (double) count * Math.log(biased / fair)
                    + (double) (n - count) * Math.log((1 - biased) / (1 - fair));
            best.offer(PValues.binomial(count, n, biased) < 1e-4 ? 1 : PValues.binomialAbove(count, n, fair), 0, i, 0);
            likeliest = gain > bestFit ? i : likeliest;
            bestFit = Math.max(bestFit, gain);
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        long source = sources.get(likeliest);
        long wholeRounds = source / size;
        double p = best.pValue() < 0.01 && !explains(source, size, n, below) ? 1 : best.pValue();
        return Optional.of(Check.of(
                "remainder-bias",
                bestFit,
                p,
                Check.Defect.KNOWN_BUG,
                () -> name.apply(source % size) + " are "
                        + Check.percent(1.0 / (double) wholeRounds)
                        + " more likely than the rest. That is the modulo bias of taking a number below "
                        + Numerals.show(BigInteger.valueOf(source))
                        + " and its remainder by " + size
                        + ". Reject the draws that do not fill a whole round, or use a library's bounded integers."));
    }

    /** Whether the frequencies are those that this source would give, within the favoured values and within the rest. */
    private static boolean explains(long source, long size, long n, LongUnaryOperator below) {
        int classes = (int) Math.max(2, Math.min(Math.min(size, MOST_CLASSES), n / 10));
        long[] cuts = LongStream.rangeClosed(0, classes)
                .map(i -> i == classes ? size : (long) ((double) size * (double) i / classes))
                .toArray();
        long[] counts = Arrays.stream(cuts).map(below).toArray();
        long rounds = source / size;
        LongToDoubleFunction share =
                cut -> ((double) cut * (double) rounds + (double) Math.min(cut, source % size)) / (double) source;
        return new ChiSquareClasses(
                                IntStream.range(0, classes)
                                        .mapToLong(i -> counts[i + 1] - counts[i])
                                        .toArray(),
                                IntStream.range(0, classes)
                                        .mapToDouble(i -> (double) n
                                                * (share.applyAsDouble(cuts[i + 1]) - share.applyAsDouble(cuts[i])))
                                        .toArray())
                        .pValue()
                > 1e-3;
    }
}
