package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_HELD;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.util.stream.IntStream;

/** Tests of sums of uniforms. */
final class SumTests {
    /** Ugrin-Sparac, "Stochastic investigations of pseudo-random number generators", Computing 46 (1991). */
    static final CrushFamily SUM_COLLECTOR = new CrushFamily(
            "sum-collector",
            "How many values it takes for their sum to pass 10.",
            SumTests::collector,
            ONCE,
            size("n", "How many sums.", 1, MAX_COUNT, 10_000),
            R);

    static final CrushFamily SAMPLE_MEAN = new CrushFamily(
            "sample-mean",
            "The law of the sum of n values, over many replications.",
            SumTests::mean,
            size("repeats", "TestU01's N: how many sums.", 2, MAX_HELD, 10_000),
            size("n", "Values in a sum.", 2, 40, 20),
            R);

    static final CrushFamily SAMPLE_CORRELATION = new CrushFamily(
            "sample-correlation",
            "The correlation of values k apart.",
            SumTests::correlation,
            ONCE,
            size("n", "How many values.", 3, MAX_COUNT, 100_000),
            R,
            size("k", "The lag.", 1, 1 << 20, 1));

    private static final int THRESHOLD = 10;
    private static final int LAST_CLASS = 50;
    private static final int LONGEST_SUM = 1000;

    private SumTests() {}

    private static PreparedTest collector(Arguments arguments) {
        long n = arguments.whole("n");
        BitField field = BitField.fraction(arguments);
        Frequencies frequencies = new Frequencies(
                n,
                LAST_CLASS,
                j -> j < LAST_CLASS
                        ? chanceOfPassingAfter(j)
                        : 1
                                - IntStream.range(0, LAST_CLASS)
                                        .mapToDouble(SumTests::chanceOfPassingAfter)
                                        .sum());
        return PreparedTest.of(0, (double) n * (2 * THRESHOLD + 2.0 / 3), words -> {
            long[] counts = frequencies.newCounts();
            return collect(words, field, n, counts)
                    ? NullDistributions.chiSquare("SumCollector", frequencies.statistic(counts), frequencies.degrees())
                    : NullDistributions.stopped(
                            "SumCollector", LONGEST_SUM + " values did not add up to " + THRESHOLD + ".");
        });
    }

    private static double chanceOfPassingAfter(int j) {
        return j < THRESHOLD ? 0 : new IrwinHall(j).cdf(THRESHOLD) - new IrwinHall(j + 1).cdf(THRESHOLD);
    }

    private static boolean collect(Words words, BitField field, long n, long[] counts) {
        int[] values = new int[Words.BLOCK];
        long sum = 0;
        // Where the sum began, counted from the start of the block.
        int start = 0;
        for (long left = n; left > 0; ) {
            int count = words.peek(field, values);
            for (int i = 0; i < count; i++) {
                sum += Integer.toUnsignedLong(values[i]);
                if (sum > (long) THRESHOLD << Integer.SIZE) {
                    if (i - start >= LONGEST_SUM) {
                        return false;
                    }
                    counts[Math.min(i - start, LAST_CLASS)]++;
                    sum = 0;
                    start = i + 1;
                    count = --left == 0 ? start : count;
                }
            }
            words.skip(count);
            start -= count;
            if (-start >= LONGEST_SUM) {
                return false;
            }
        }
        return true;
    }

    private static PreparedTest mean(Arguments arguments) {
        int repeats = arguments.integer("repeats");
        int n = arguments.integer("n");
        BitField field = BitField.fraction(arguments);
        IrwinHall law = new IrwinHall(n);
        return PreparedTest.of((long) SortedKeys.BYTES_EACH * repeats, (double) repeats * n, words -> {
            EdfSample sample = new EdfSample(repeats);
            words.forEach(field, repeats, n, (values, groups) -> {
                for (int group = 0; group < groups; group++) {
                    long sum = 0;
                    for (int i = group * n; i < group * n + n; i++) {
                        sum += Integer.toUnsignedLong(values[i]);
                    }
                    sample.add(law.cdf((double) sum * BitField.UNIT));
                }
            });
            double aSquared = sample.aSquared();
            return Outcome.twoSided("SampleMean", aSquared, 1 - TabulatedAndersonDarling.cdf(aSquared, repeats));
        });
    }

    /** The values are not centred, so z has a variance of 13/12. TestU01 takes it as 1. */
    private static PreparedTest correlation(Arguments arguments) {
        long n = arguments.whole("n");
        int k = arguments.integer("k");
        require(k < n, "k", "must be below n.");
        BitField field = BitField.fraction(arguments);
        return PreparedTest.of(
                16L * k,
                (double) n,
                words -> NullDistributions.normal("SampleCorr", 1, () -> {
                    int size = Math.max(k, Words.BLOCK);
                    int[] window = new int[k + size];
                    int[] next = new int[size];
                    words.read(field, window, k);
                    double sum = 0;
                    for (long left = n - k; left > 0; left -= size) {
                        int count = (int) Math.min(size, left);
                        words.read(field, next, count);
                        System.arraycopy(next, 0, window, k, count);
                        sum += excessOfProducts(window, next, count);
                        System.arraycopy(window, count, window, 0, k);
                    }
                    return Math.sqrt(12 / (double) (n - k)) * sum;
                }));
    }

    /**
     * Sums the products in integers, which avoids the latency of floating-point addition. Each product keeps 42 bits.
     */
    private static double excessOfProducts(int[] earlier, int[] later, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (Integer.toUnsignedLong(earlier[i]) * Integer.toUnsignedLong(later[i])) >>> 22;
        }
        return (double) (sum - ((long) count << 40)) * 0x1p-42;
    }

    /** The law of a sum of n uniforms. Hall, Biometrika 19 (1927). */
    private record IrwinHall(int n, double[] weights) {
        IrwinHall(int n) {
            this(n, new double[n / 2 + 1]);
            weights[0] = IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (product, i) -> product / i);
            for (int i = 1; i < weights.length; i++) {
                weights[i] = -weights[i - 1] * (n - i + 1) / i;
            }
        }

        /** Evaluates the CDF from the nearer end, to limit cancellation in the alternating sum. */
        double cdf(double x) {
            double near = Math.min(x, n - x);
            double sum = 0;
            for (int i = 0; i <= near; i++) {
                sum += weights[i] * NullDistributions.power(near - i, n);
            }
            return x > near ? 1 - sum : sum;
        }
    }
}
