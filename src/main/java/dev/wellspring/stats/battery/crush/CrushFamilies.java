package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Registry;
import java.util.List;

/** The registry of families. */
public final class CrushFamilies {
    public static final Registry<CrushFamily> ALL = new Registry<>(
            "family of tests",
            List.of(
                    CellTests.SERIAL_OVER,
                    CellTests.COLLISION,
                    CellTests.COLLISION_OVER,
                    CellTests.BIRTHDAY_SPACINGS,
                    ClosePairs.DISTANCES,
                    ClosePairs.BIT_MATCH,
                    Hands.SIMPLE_POKER,
                    Hands.COUPON_COLLECTOR,
                    Visits.GAP,
                    UniformRuns.FAMILY,
                    Permutations.PERMUTATION,
                    Permutations.COLLISION_PERMUTATION,
                    GroupTests.MAX_OF_T,
                    GroupTests.SAMPLE_PRODUCT,
                    Sums.SAMPLE_MEAN,
                    Sums.SAMPLE_CORRELATION,
                    AppearanceSpacings.FAMILY,
                    Visits.WEIGHT_DISTRIBUTION,
                    Sums.SUM_COLLECTOR,
                    MatrixRank.FAMILY,
                    IntegerTests.SAVIR,
                    IntegerTests.GCD,
                    RandomWalk.FAMILY,
                    LinearComplexity.FAMILY,
                    LempelZiv.FAMILY,
                    Fourier.FAMILY,
                    LongestRun.FAMILY,
                    Periods.FAMILY,
                    Hamming.WEIGHT,
                    Hamming.CORRELATION,
                    Hamming.INDEPENDENCE,
                    BitRuns.FAMILY,
                    BitAutocorrelation.FAMILY));

    private CrushFamilies() {}
}
