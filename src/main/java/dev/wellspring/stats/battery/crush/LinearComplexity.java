package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The jumps in the linear complexity of a growing sequence of bits. Carter, "Aspects of local linear complexity" (1989). */
final class LinearComplexity {
    static final CrushFamily FAMILY = new CrushFamily(
            "linear-complexity",
            "How the shortest linear recurrence of the bits grows.",
            LinearComplexity::trial,
            ONCE,
            size("n", "How many bits, one from each word.", 159, 1 << 24, 5000),
            R);

    private LinearComplexity() {}

    private static PreparedTest trial(Arguments arguments) {
        int n = arguments.integer("n");
        BitField field = new BitField(arguments.integer("r"), 2);
        double mean = n / 4.0 + (n % 2 == 0 ? 1.0 / 3 : 5.0 / 12);
        double variance = n / 8.0 - (n % 2 == 0 ? 2.0 / 9 : 1.0 / 8);
        int classes = Math.getExponent(mean / NullDistributions.LEAST_EXPECTED);
        return new PreparedTest(2, n, n, words -> {
            long[] sizes = new long[classes];
            jumps(Packing.all(words, field, n), n, words, size -> sizes[Math.min(size, classes) - 1]++);
            double jumps = (double) Arrays.stream(sizes).sum();
            double[] expected = IntStream.rangeClosed(1, classes)
                    .mapToDouble(size -> Math.scalb(jumps, -Math.min(size, classes - 1)))
                    .toArray();
            return List.of(
                    NullDistributions.normal("LinearComp jumps", 1, () -> (jumps - mean) / Math.sqrt(variance)),
                    NullDistributions.chiSquare(
                            "LinearComp sizes",
                            jumps == 0 ? 0 : new ChiSquareClasses(sizes, expected).statistic(),
                            classes - 1));
        });
    }

    /**
     * Berlekamp and Massey's algorithm on the products of the sequence with the two polynomials, whose bits are the
     * discrepancies themselves. No polynomial is kept, and a step without a discrepancy costs nothing.
     */
    private static void jumps(long[] bits, int n, Words words, IntConsumer sizes) {
        // A long of zeros in front stands for the places before the first.
        long[] current = new long[bits.length + 2];
        System.arraycopy(bits, 0, current, 1, bits.length);
        long[] previous = current.clone();
        long[] spare = current.clone();
        int end = n / Long.SIZE + 2;
        int length = 0;
        int lastJump = -1;
        for (int i = 0; i < n; i++) {
            int word = i / Long.SIZE + 1;
            if (current[word] << i >= 0) {
                continue;
            }
            words.check();
            boolean jumps = 2 * length <= i;
            addDelayed(current, previous, i - lastJump, jumps ? spare : current, word, end);
            if (jumps) {
                long[] free = previous;
                previous = current;
                current = spare;
                spare = free;
                sizes.accept(i + 1 - 2 * length);
                length = i + 1 - length;
                lastJump = i;
            }
        }
    }

    private static void addDelayed(long[] current, long[] previous, int delay, long[] sum, int from, int to) {
        int back = delay / Long.SIZE;
        long before = from - back > 0 ? previous[from - back - 1] : 0;
        for (int word = from; word < to; word++) {
            long source = previous[word - back];
            sum[word] = current[word] ^ (source >>> delay) ^ ((before << 1) << ~delay);
            before = source;
        }
    }
}
