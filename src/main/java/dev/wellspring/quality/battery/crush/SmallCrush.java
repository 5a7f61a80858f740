package dev.wellspring.quality.battery.crush;

import dev.wellspring.quality.Classes;
import dev.wellspring.quality.battery.Outcome;
import dev.wellspring.quality.battery.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The ten tests of SmallCrush, in order on one stream. L'Ecuyer and Simard, "TestU01: a C library for empirical testing
 * of random number generators", ACM TOMS 33 (2007). Parameters have the names that they have there.
 */
public final class SmallCrush {
    public static final int STATISTICS = 15;

    /** A good generator needs a little less; the number varies in two of the tests. */
    public static final long USUAL_WORDS = 228_000_000;

    private static final double LEAST_EXPECTED = 10;

    public static final Plan<Words> PLAN = Plan.of(List.of(
            sorting("birthday-spacings", (tests, words) -> List.of(tests.birthdaySpacings(words))),
            sorting("collision", (tests, words) -> List.of(tests.collision(words))),
            counting("gap", CountingTests::gap),
            counting("simple-poker", CountingTests::simplePoker),
            counting("coupon-collector", CountingTests::couponCollector),
            sorting("maximum-of-t", SortingTests::maximumOfT),
            counting("weight-distribution", CountingTests::weightDistribution),
            counting("matrix-rank", CountingTests::matrixRank),
            counting("hamming-independence", CountingTests::hammingIndependence),
            new Plan.Fixed<>("random-walk", (words, budget) -> RandomWalk.run(words))));

    private SmallCrush() {}

    private static Plan.Fixed<Words> counting(String name, Function<Words, Outcome> test) {
        return new Plan.Fixed<>(name, (words, budget) -> List.of(test.apply(words)));
    }

    private static Plan.Fixed<Words> sorting(String name, BiFunction<SortingTests, Words, List<Outcome>> test) {
        return new Plan.Fixed<>(name, (words, budget) -> {
            budget.reserve(SortingTests.BYTES);
            List<Outcome> outcomes = test.apply(new SortingTests(), words);
            budget.release(SortingTests.BYTES);
            return outcomes;
        });
    }

    /** The chi-square of counts by value, with rare values merged. */
    static Outcome merged(String name, long[] counts, IntToDoubleFunction probability) {
        double n = (double) Arrays.stream(counts).sum();
        return chiSquare(name, Classes.merged(counts, value -> n * probability.applyAsDouble(value), LEAST_EXPECTED));
    }

    /** With only a few classes, an exact fit is likely enough that it must not count against a generator. */
    static Outcome chiSquare(String name, Classes classes) {
        return classes.degreesOfFreedom() < 10
                ? Outcome.oneSided(name, classes.statistic(), classes.pValue())
                : Outcome.twoSided(name, classes.statistic(), classes.pValue());
    }

    /** C(n, k) / 2^n. */
    static double fair(int n, int k) {
        return BinomialDistribution.of(n, 0.5).probability(k);
    }
}
