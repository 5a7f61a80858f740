package dev.wellspring.stats.battery.crush;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.battery.Outcome;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The expected counts of the values from 0 up, with rare ones merged. */
final class Frequencies {
    private final double[] expected;
    private final int degrees;

    /** It refuses a sample that is too small for two classes. */
    Frequencies(long n, int greatest, IntToDoubleFunction probability) {
        expected = IntStream.rangeClosed(0, greatest)
                .mapToDouble(value -> (double) n * probability.applyAsDouble(value))
                .toArray();
        degrees = classes(newCounts()).degreesOfFreedom();
        CrushFamily.require(degrees > 0, "n", "is too small for two classes to expect 10 each, with these parameters.");
    }

    long[] newCounts() {
        return new long[expected.length];
    }

    /** {@code tally} fills in the counts of one replication. */
    Outcome test(String name, long repeats, Consumer<long[]> tally) {
        return NullDistributions.chiSquare(name, repeats, degrees, () -> {
            long[] counts = newCounts();
            tally.accept(counts);
            return statistic(counts);
        });
    }

    double statistic(long[] counts) {
        return classes(counts).statistic();
    }

    int degrees() {
        return degrees;
    }

    private ChiSquareClasses classes(long[] counts) {
        return ChiSquareClasses.merged(counts, value -> expected[value], NullDistributions.LEAST_EXPECTED);
    }
}
