package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_HELD;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.nio.DoubleBuffer;

/** Tests of sums of uniforms. */
final class SumTests {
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

    private SumTests() {}

    private static PreparedTest mean(Arguments arguments) {
        int repeats = arguments.integer("repeats");
        int n = arguments.integer("n");
        BitField field = BitField.fraction(arguments);
        IrwinHall law = new IrwinHall(n);
        return PreparedTest.of((long) SortedKeys.BYTES_EACH * repeats, (double) repeats * n, words -> {
            EdfSample sample = new EdfSample(repeats);
            double[] sums = new double[Words.BLOCK];
            for (int left = repeats; left > 0; left -= sums.length) {
                int count = Math.min(left, sums.length);
                readSums(words, field, n, sums, count);
                law.cdfs(sums, count);
                sample.add(sums, count);
            }
            double aSquared = sample.aSquared();
            return Outcome.twoSided("SampleMean", aSquared, 1 - TabulatedAndersonDarling.cdf(aSquared, repeats));
        });
    }

    private static void readSums(Words words, BitField field, int n, double[] sums, int count) {
        DoubleBuffer rest = DoubleBuffer.wrap(sums);
        words.forEach(field, count, n, (values, groups) -> {
            for (int group = 0; group < groups; group++) {
                long sum = 0;
                for (int i = group * n; i < group * n + n; i++) {
                    sum += Integer.toUnsignedLong(values[i]);
                }
                rest.put((double) sum * BitField.UNIT);
            }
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
}
