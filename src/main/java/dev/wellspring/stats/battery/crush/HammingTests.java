package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tests of the numbers of ones in blocks. L'Ecuyer and Simard, "Beware of linear congruential generators with multipliers of the form a = +-2^q +-2^r", ACM TOMS 25 (1999). */
final class HammingTests {
    private static final int LONG_BLOCK = 1_000_000;
    private static final Parameter L = size("l", "Bits in a block, at least s.", 1, LONG_BLOCK, 30);

    static final CrushFamily WEIGHT = new CrushFamily(
            "hamming-weight",
            "The share of ones in blocks of a million bits.",
            HammingTests::weight,
            REPEATS,
            size("n", "How many bits.", LONG_BLOCK, MAX_COUNT, 5_000_000),
            R,
            S);

    static final CrushFamily CORRELATION = new CrushFamily(
            "hamming-correlation",
            "The correlation of the weights of successive blocks.",
            HammingTests::correlation,
            REPEATS,
            size("n", "How many blocks.", 2, MAX_COUNT, 10_000),
            R,
            S,
            L);

    static final CrushFamily INDEPENDENCE = new CrushFamily(
            "hamming-independence",
            "The joint law of the weights of pairs of blocks.",
            HammingTests::independence,
            REPEATS,
            size("n", "How many pairs.", 1, MAX_COUNT, 10_000),
            R,
            S,
            L);

    private HammingTests() {}

    /** Gives the weights of the blocks, some whole groups at a time. */
    private static void weights(Words words, BitField field, long groups, int blocksEach, int l, Words.Groups reader) {
        int each = Packing.words(l, field);
        int lost = each * field.s() - l;
        words.forEach(field, groups, blocksEach * each, (values, count) -> {
            int blocks = count * blocksEach;
            for (int block = 1; lost > 0 && block <= blocks; block++) {
                values[block * each - 1] >>>= lost;
            }
            countOnes(values, blocks * each);
            for (int block = 0; each > 1 && block < blocks; block++) {
                values[block] = sum(values, block * each, each);
            }
            reader.take(values, count);
        });
    }

    private static void countOnes(int[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Integer.bitCount(values[i]);
        }
    }

    private static PreparedTest weight(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long blocks = arguments.whole("n") / LONG_BLOCK;
        int each = Packing.words(LONG_BLOCK, field);
        return PreparedTest.of(
                (long) Integer.BYTES * each,
                (double) repeats * (double) blocks * each,
                words -> NullDistributions.chiSquare("HammingWeight2", repeats, (double) blocks, () -> {
                    double[] sum = {0};
                    weights(
                            words,
                            field,
                            blocks,
                            1,
                            LONG_BLOCK,
                            (weights, count) -> sum[0] += Arrays.stream(weights, 0, count)
                                    .mapToDouble(ones -> Math.pow(2 * ones - LONG_BLOCK, 2))
                                    .sum());
                    return sum[0] / LONG_BLOCK;
                }));
    }

    private static PreparedTest correlation(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        int l = length(arguments);
        int each = Packing.words(l, field);
        return PreparedTest.of(
                (long) Integer.BYTES * each,
                (double) repeats * (double) n * each,
                words -> NullDistributions.normal("HammingCorr", repeats, () -> {
                    double[] sum = {0};
                    long[] last = {0};
                    weights(words, field, n, 1, l, (weights, count) -> {
                        long products = 0;
                        long before = last[0];
                        for (int i = 0; i < count; i++) {
                            long excess = 2L * weights[i] - l;
                            products += before * excess;
                            before = excess;
                        }
                        last[0] = before;
                        sum[0] += (double) products;
                    });
                    return sum[0] / (l * Math.sqrt((double) (n - 1)));
                }));
    }

    /** Each pair of weights that expects at least 10 is a class, and all the others together are one more. */
    private static PreparedTest independence(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        int l = length(arguments);
        // The table runs from just below the least weight of any class to just above the greatest.
        double likeliest = NullDistributions.fair(l, l / 2);
        int low = IntStream.iterate(l / 2, ones -> ones - 1)
                .filter(ones ->
                        (double) n * likeliest * NullDistributions.fair(l, ones) < NullDistributions.LEAST_EXPECTED)
                .findFirst()
                .orElseThrow();
        double[] chances = IntStream.rangeClosed(low, l - low)
                .mapToDouble(ones -> NullDistributions.fair(l, ones))
                .toArray();
        int side = chances.length;
        require(side <= 2048, "l", "is too long for so many pairs.");
        IntToDoubleFunction expectation = pair -> (double) n * chances[pair / side] * chances[pair % side];
        int[] common = IntStream.range(0, side * side)
                .filter(pair -> expectation.applyAsDouble(pair) >= NullDistributions.LEAST_EXPECTED)
                .toArray();
        double[] expected =
                Arrays.copyOf(Arrays.stream(common).mapToDouble(expectation).toArray(), common.length + 1);
        expected[common.length] = (double) n - Arrays.stream(expected).sum();
        require(
                common.length > 0 && expected[common.length] >= NullDistributions.LEAST_EXPECTED,
                "n",
                "must let some pairs of weights expect 10 each, and the others 10 together.");
        int each = 2 * Packing.words(l, field);
        return PreparedTest.of(
                32L * side * side + (long) Integer.BYTES * each,
                (double) repeats * (double) n * each,
                words -> NullDistributions.chiSquare("HammingIndep", repeats, common.length, () -> {
                    long[] counts = new long[side * side];
                    weights(words, field, n, 2, l, (weights, pairs) -> countPairs(weights, pairs, low, side, counts));
                    long[] observed = Arrays.copyOf(
                            Arrays.stream(common)
                                    .mapToLong(pair -> counts[pair])
                                    .toArray(),
                            common.length + 1);
                    observed[common.length] = n - Arrays.stream(observed).sum();
                    return new ChiSquareClasses(observed, expected).statistic();
                }));
    }

    private static void countPairs(int[] weights, int pairs, int low, int side, long[] counts) {
        for (int i = 0; i < 2 * pairs; i++) {
            weights[i] = Math.max(0, Math.min(side - 1, weights[i] - low));
        }
        for (int pair = 0; pair < pairs; pair++) {
            counts[weights[2 * pair] * side + weights[2 * pair + 1]]++;
        }
    }

    private static int length(Arguments arguments) {
        require(arguments.integer("l") >= arguments.integer("s"), "l", "must be at least s.");
        return arguments.integer("l");
    }

    private static int sum(int[] values, int from, int count) {
        int sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
