package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.math.Kernels;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Tests of when values fall in an interval. */
final class GapAndWeightTests {
    private static final Parameter MIN =
            Parameter.number("min", "The interval's lower end.").within(0, 1).orElse("0");
    private static final Parameter MAX = Parameter.number("max", "Its upper end, which is left out.")
            .within(0, 1)
            .withExample("0.125");

    /** Knuth, TAOCP 2, 3.3.2 C. */
    static final CrushFamily GAP = new CrushFamily(
            "gap",
            "The lengths of the gaps between visits to an interval.",
            GapAndWeightTests::gap,
            ONCE,
            size("n", "How many gaps.", 1, MAX_COUNT, 10_000),
            R,
            MIN,
            MAX);

    /** Matsumoto and Kurita, "Twisted GFSR generators II", ACM TOMACS 4 (1994). */
    static final CrushFamily WEIGHT_DISTRIBUTION = new CrushFamily(
            "weight-distribution",
            "How many of k values fall in an interval.",
            GapAndWeightTests::weights,
            ONCE,
            size("n", "How many groups.", 1, MAX_COUNT, 10_000),
            R,
            size("k", "Values in a group.", 1, 1 << 16, 64),
            MIN,
            MAX);

    private static final int MAX_CLASSES = 1 << 24;

    private final BitField field;
    private final double chance;
    private final int first;
    private final int span;

    private GapAndWeightTests(Arguments arguments) {
        field = BitField.fraction(arguments);
        chance = arguments.number("max") - arguments.number("min");
        long from = (long) Math.ceil(arguments.number("min") / BitField.UNIT);
        long to = (long) Math.ceil(arguments.number("max") / BitField.UNIT);
        require(
                chance > 0 && chance < 1 && to - from < 1L << Integer.SIZE,
                "max",
                "must be above min, and the interval must not be all of [0, 1).");
        first = (int) from;
        span = (int) (to - from);
    }

    /** Gives each value a bit, the first the lowest, which is set if the value is inside. The rest of the last long is 0. */
    private void mark(int[] values, int count, long[] bits) {
        for (int from = Kernels.CHOSEN.markRange(values, count, first, span, bits); from < count; from += Long.SIZE) {
            long marks = 0;
            for (int i = Math.min(count, from + Long.SIZE) - 1; i >= from; i--) {
                marks = 2 * marks + BitField.below(values[i] - first, span);
            }
            bits[from / Long.SIZE] = marks;
        }
    }

    private static PreparedTest gap(Arguments arguments) {
        GapAndWeightTests visits = new GapAndWeightTests(arguments);
        long n = arguments.whole("n");
        double q = visits.chance;
        double classes = Math.floor(Math.min(
                Math.log(10 / (double) n) / Math.log1p(-q), 1 + Math.log(10 / ((double) n * q)) / Math.log1p(-q)));
        require(
                classes >= 1 && classes <= MAX_CLASSES,
                "n",
                "must give from 2 to 2^24 lengths of gap that expect 10 each.");
        int longest = (int) classes;
        return PreparedTest.of(16L * longest, (double) n / q, words -> {
            long[] counts = new long[longest + 1];
            if (!visits.countGaps(words, n, counts)) {
                return NullDistributions.stopped("Gap", "Values fell in the interval far too seldom.");
            }
            double[] expected = IntStream.rangeClosed(0, longest)
                    .mapToDouble(j -> (double) n * Math.pow(1 - q, j) * (j < longest ? q : 1))
                    .toArray();
            return NullDistributions.chiSquare("Gap", new ChiSquareClasses(counts, expected).statistic(), longest);
        });
    }

    /** False if one gap reaches n, or all take many times the words that they should. */
    private boolean countGaps(Words words, long n, long[] counts) {
        int[] values = new int[Words.BLOCK];
        long[] marks = new long[Words.BLOCK / Long.SIZE];
        int[] visits = new int[Words.BLOCK];
        double lastWord = (double) words.used() + (4.0 * (double) n + 1000) / chance;
        // The place of the last visit, counted from the start of the block.
        long last = -1;
        for (long left = n; (double) words.used() < lastWord; ) {
            int count = words.peek(field, values);
            mark(values, count, marks);
            int found = 0;
            for (int from = 0; from < count; from += Long.SIZE) {
                for (long bits = marks[from / Long.SIZE]; bits != 0; bits &= bits - 1) {
                    visits[found++] = from + Long.numberOfTrailingZeros(bits);
                }
            }
            for (int i = 0; i < found && visits[i] - last <= n; i++) {
                counts[(int) Math.min(visits[i] - last - 1, counts.length - 1)]++;
                last = visits[i];
                if (--left == 0) {
                    words.skip(visits[i] + 1);
                    return true;
                }
            }
            if (count - last > n + 1) {
                words.skip((int) (last + n + 2));
                return false;
            }
            words.skip(count);
            last -= count;
        }
        return false;
    }

    private static PreparedTest weights(Arguments arguments) {
        GapAndWeightTests visits = new GapAndWeightTests(arguments);
        long n = arguments.whole("n");
        int k = arguments.integer("k");
        Frequencies frequencies = new Frequencies(n, k, BinomialDistribution.of(k, visits.chance)::probability);
        return PreparedTest.of(
                48L * k,
                (double) n * k,
                words -> frequencies.test("WeightDistrib", 1, counts -> visits.countWeights(words, n, k, counts)));
    }

    private void countWeights(Words words, long n, int k, long[] counts) {
        long[] marks = new long[Math.max(k, Words.BLOCK) / Long.SIZE + 1];
        words.forEach(field, n, k, (values, groups) -> {
            mark(values, groups * k, marks);
            for (int group = 0; group < groups; group++) {
                counts[ones(marks, group * k, group * k + k)]++;
            }
        });
    }

    private static int ones(long[] bits, int from, int to) {
        int ones = Long.bitCount(bits[to / Long.SIZE] & ~(-1L << to))
                - Long.bitCount(bits[from / Long.SIZE] & ~(-1L << from));
        for (int i = from / Long.SIZE; i < to / Long.SIZE; i++) {
            ones += Long.bitCount(bits[i]);
        }
        return ones;
    }
}
