package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * The bias of x % n, where x has a range that is no multiple of n: the first few results each have one more way to occur.
 * Knowing where the step lies gives far more power than a test of all the frequencies.
 */
final class RemainderBias {
    /** Beyond this ratio of the two ranges, the bias is too small for any upload to show. */
    private static final double WIDEST = 4096;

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
            double biased = (double) favoured * (double) (sources.get(i) / size + 1) / (double) sources.get(i);
            // A source counts only if it would give about the share that is seen, so that other defects are not given
            // this name.
            double gain = (double) count * Math.log(biased / fair)
                    + (double) (n - count) * Math.log((1 - biased) / (1 - fair));
            best.offer(Tails.binomial(count, n, biased) < 1e-4 ? 1 : Tails.binomialAbove(count, n, fair), 0, i, 0);
            likeliest = gain > bestFit ? i : likeliest;
            bestFit = Math.max(bestFit, gain);
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        long source = sources.get(likeliest);
        return Optional.of(Check.of(
                "remainder-bias",
                bestFit,
                best.pValue(),
                Check.Defect.KNOWN_BUG,
                () -> name.apply(source % size) + " are "
                        + Check.percent(1.0 / (double) (source / size))
                        + " more likely than the rest. That is the modulo bias of taking a number below "
                        + Numerals.show(BigInteger.valueOf(source))
                        + " and its remainder by " + size
                        + ". Reject the draws that do not fill a whole round, or use a library's bounded integers."));
    }
}
