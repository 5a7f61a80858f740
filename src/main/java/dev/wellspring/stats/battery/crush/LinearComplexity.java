package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.battery.ComplexityProfile;
import java.util.Arrays;
import java.util.List;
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
            ComplexityProfile.complexity(
                    Packing.all(words, field, n), n, words::check, size -> sizes[Math.min(size, classes) - 1]++);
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
}
