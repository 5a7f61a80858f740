package dev.wellspring.stats.entropy;

import dev.wellspring.stats.PValues;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The restart test of section 3.1.4, on 1,000 restarts of 1,000 samples each.
 *
 * @param mostCommon the greatest count of one value in any row or column, which may be at most {@code cutoff}
 * @param rows the entropy of the rows in a line, and {@code columns} that of the columns; absent if the count was too great
 */
public record RestartTest(
        boolean passed,
        double initialEstimate,
        int mostCommon,
        int cutoff,
        @Nullable Double rows,
        @Nullable Double columns) {
    static final int SIDE = 1000;

    /** The 2,000 rows and columns together have a false alarm of 1%. */
    private static final double ALPHA = 1 - StrictMath.pow(0.99, 1.0 / (2 * SIDE));

    /** {@code assessed} gives the least estimate of some samples. */
    static RestartTest of(Samples byRow, double initial, ToDoubleFunction<Samples> assessed) {
        byte[] transposed = new byte[SIDE * SIDE];
        for (int i = 0; i < transposed.length; i++) {
            transposed[i] = byRow.symbols()[i % SIDE * SIDE + i / SIDE];
        }
        Samples byColumn = new Samples(transposed, byRow.kinds());
        int mostCommon = Math.max(mostCommon(byRow), mostCommon(byColumn));
        int cutoff = cutoff(initial);
        if (mostCommon > cutoff) {
            return new RestartTest(false, initial, mostCommon, cutoff, null, null);
        }
        double rows = assessed.applyAsDouble(byRow);
        double columns = assessed.applyAsDouble(byColumn);
        return new RestartTest(Math.min(rows, columns) >= initial / 2, initial, mostCommon, cutoff, rows, columns);
    }

    /** No entropy is credited to a source that fails. */
    double validated() {
        return passed && rows != null && columns != null ? Math.min(initialEstimate, Math.min(rows, columns)) : 0;
    }

    /**
     * The worst source of this entropy has as many values as it can at the greatest chance. The standard's text allows for only one such
     * value. NIST's tool simulates them all, and here their binomial tails are added.
     */
    private static int cutoff(double entropy) {
        double chance = StrictMath.pow(2, -entropy);
        double likeliest = Math.floor(1 / chance);
        return IntStream.rangeClosed(0, SIDE)
                .filter(count -> likeliest * PValues.binomialAbove(count + 1L, SIDE, chance)
                                + PValues.binomialAbove(count + 1L, SIDE, 1 - likeliest * chance)
                        <= ALPHA)
                .findFirst()
                .orElseThrow();
    }

    private static int mostCommon(Samples lines) {
        int most = 0;
        for (int line = 0; line < SIDE; line++) {
            int[] counts = new int[lines.kinds()];
            for (int i = line * SIDE; i < (line + 1) * SIDE; i++) {
                most = Math.max(most, ++counts[lines.at(i)]);
            }
        }
        return most;
    }
}
