package dev.wellspring.stats.battery.nist;

import dev.wellspring.core.math.BerlekampMassey;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.battery.BinaryRank;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;

/** The tests for linear structure over GF(2). SP 800-22, sections 2.5 and 2.10. */
final class LinearityTests {
    private static final int SIDE = 32;
    private static final int LEAST_MATRICES = 38;
    private static final int BLOCK = 500;
    private static final int LEAST_BLOCKS = 200;

    private LinearityTests() {}

    static List<Outcome> rank(Bits bits) {
        int matrices = bits.length() / (SIDE * SIDE);
        if (matrices < LEAST_MATRICES) {
            return NistSts.tooShort(LEAST_MATRICES * SIDE * SIDE, "rank");
        }
        long[] counts = new long[3];
        long[] rows = new long[SIDE];
        for (int i = 0; i < matrices; i++) {
            int start = i * SIDE * SIDE;
            Arrays.setAll(rows, row -> bits.window(start + row * SIDE, SIDE));
            counts[Math.min(2, SIDE - BinaryRank.of(rows))]++;
        }
        double full = BinaryRank.probability(SIDE, SIDE);
        double oneShort = BinaryRank.probability(SIDE, SIDE - 1);
        return List.of(NistSts.chiSquare("rank", counts, full, oneShort, 1 - full - oneShort));
    }

    static List<Outcome> linearComplexity(Bits bits, Budget budget) {
        int blocks = bits.length() / BLOCK;
        if (blocks < LEAST_BLOCKS) {
            return NistSts.tooShort(LEAST_BLOCKS * BLOCK, "linear-complexity");
        }
        long[] counts = new long[7];
        long[] block = new long[(BLOCK + 63) / 64];
        for (int i = 0; i < blocks; i++) {
            budget.check();
            int start = i * BLOCK;
            Arrays.setAll(block, word -> Long.reverse(bits.window(start + 64 * word, 64)));
            counts[Math.max(0, Math.min(6, BerlekampMassey.of(block, BLOCK).length() - BLOCK / 2 + 3))]++;
        }
        // The first probability should be 0.010417; the misprint is kept to match NIST's program.
        return List.of(
                NistSts.chiSquare("linear-complexity", counts, 0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833));
    }
}
