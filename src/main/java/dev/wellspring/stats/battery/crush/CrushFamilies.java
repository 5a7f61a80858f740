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
                    PokerAndCouponTests.SIMPLE_POKER,
                    PokerAndCouponTests.COUPON_COLLECTOR,
                    GapAndWeightTests.GAP,
                    UniformRuns.FAMILY,
                    PermutationTests.PERMUTATION,
                    PermutationTests.COLLISION_PERMUTATION,
                    GroupTests.MAX_OF_T,
                    GroupTests.SAMPLE_PRODUCT,
                    SumTests.SAMPLE_MEAN,
                    SumTests.SAMPLE_CORRELATION,
                    AppearanceSpacings.FAMILY,
                    GapAndWeightTests.WEIGHT_DISTRIBUTION,
                    SumCollector.FAMILY,
                    MatrixRank.FAMILY,
                    IntegerTests.SAVIR,
                    IntegerTests.GCD,
                    RandomWalk.FAMILY,
                    LinearComplexity.FAMILY,
                    LempelZiv.FAMILY,
                    Fourier.FAMILY,
                    LongestRun.FAMILY,
                    StringPeriodTests.FAMILY,
                    HammingTests.WEIGHT,
                    HammingTests.CORRELATION,
                    HammingTests.INDEPENDENCE,
                    BitRuns.FAMILY,
                    BitAutocorrelation.FAMILY));

    private CrushFamilies() {}
}
