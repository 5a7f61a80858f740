package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_HELD;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;

/** Tests of one figure from each group of t values. */
final class GroupTests {
    /** Knuth, TAOCP 2, 3.3.2 H. */
    static final CrushFamily MAX_OF_T = new CrushFamily(
            "max-of-t",
            "The law of the largest of t values, by chi-square and by Anderson-Darling.",
            GroupTests::maximum,
            REPEATS.within(1, 1 << 20),
            size("n", "How many groups.", 1, MAX_HELD, 10_000),
            R,
            size("d", "Classes for the chi-square.", 2, 1 << 26, 100),
            size("t", "Values in a group.", 1, 1 << 16, 5));

    static final CrushFamily SAMPLE_PRODUCT = new CrushFamily(
            "sample-product",
            "The law of the product of t values.",
            GroupTests::product,
            REPEATS.within(1, 1 << 20),
            size("n", "How many groups.", 2, MAX_HELD, 10_000),
            R,
            size("t", "Values in a group.", 1, 100, 8));

    private GroupTests() {}

    private static PreparedTest maximum(Arguments arguments) {
        int repeats = arguments.integer("repeats");
        int n = arguments.integer("n");
        int d = arguments.integer("d");
        int t = arguments.integer("t");
        require(n >= 10L * d, "n", "must be at least 10 d.");
        BitField field = BitField.fraction(arguments);
        return new PreparedTest(
                2,
                (long) SortedKeys.BYTES_EACH * n + (long) Integer.BYTES * d + 24L * repeats,
                (double) repeats * n * t,
                words -> {
                    EdfSample sample = new EdfSample(n);
                    double[] maxima = new double[Words.BLOCK];
                    double[] uniforms = new double[Words.BLOCK];
                    double[] chiSquare = {0};
                    Outcome edf = sample.twoLevels("MaxOft AD", repeats, () -> {
                        int[] counts = new int[d];
                        words.forEach(field, n, t, (values, groups) -> {
                            for (int group = 0; group < groups; group++) {
                                maxima[group] = BitField.uniform(largest(values, group * t, t));
                            }
                            NullDistributions.powers(maxima, t, uniforms, groups);
                            for (int group = 0; group < groups; group++) {
                                counts[(int) (uniforms[group] * d)]++;
                            }
                            sample.add(uniforms, groups);
                        });
                        chiSquare[0] += NullDistributions.evenness(counts, n);
                    });
                    return List.of(NullDistributions.chiSquare("MaxOft", chiSquare[0], repeats * (d - 1.0)), edf);
                });
    }

    /** Unsigned values compare as signed ones once their top bit is flipped. */
    private static int largest(int[] values, int from, int count) {
        int largest = Integer.MIN_VALUE;
        for (int i = from; i < from + count; i++) {
            largest = Math.max(largest, values[i] ^ Integer.MIN_VALUE);
        }
        return largest ^ Integer.MIN_VALUE;
    }

    private static PreparedTest product(Arguments arguments) {
        int repeats = arguments.integer("repeats");
        int n = arguments.integer("n");
        int t = arguments.integer("t");
        BitField field = BitField.fraction(arguments);
        return PreparedTest.of((long) SortedKeys.BYTES_EACH * n + 24L * repeats, (double) repeats * n * t, words -> {
            EdfSample sample = new EdfSample(n);
            double[][] work = new double[3][Words.BLOCK / t];
            return sample.twoLevels(
                    "SampleProd",
                    repeats,
                    () -> words.forEach(field, n, t, (values, groups) -> addProducts(values, groups, t, work, sample)));
        });
    }

    /** A product x has the CDF x (1 + y + y^2/2! + ...) to t terms, with y = -ln x. The groups go through that side by side. */
    private static void addProducts(int[] values, int groups, int t, double[][] work, EdfSample sample) {
        double[] products = work[0];
        double[] logs = work[1];
        double[] series = work[2];
        Arrays.fill(products, 1);
        for (int i = 0; i < t; i++) {
            for (int group = 0; group < groups; group++) {
                products[group] *= BitField.uniform(values[group * t + i]);
            }
        }
        for (int group = 0; group < groups; group++) {
            logs[group] = products[group] == 0 ? 0 : -Math.log(products[group]);
        }
        Arrays.fill(series, 1);
        for (int j = t - 1; j > 0; j--) {
            double reciprocal = 1.0 / j;
            for (int group = 0; group < groups; group++) {
                series[group] = 1 + series[group] * logs[group] * reciprocal;
            }
        }
        for (int group = 0; group < groups; group++) {
            products[group] *= series[group];
        }
        sample.add(products, groups);
    }
}
