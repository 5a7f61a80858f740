package dev.wellspring.quality.battery.crush;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.quality.Classes;
import dev.wellspring.quality.battery.Outcome;
import java.util.Arrays;
import java.util.function.Consumer;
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

    private SmallCrush() {}

    public static void run(Words words, Budget budget, Consumer<Outcome> report) {
        SortingTests sorting = new SortingTests(budget);
        report.accept(sorting.birthdaySpacings(words));
        report.accept(sorting.collision(words));
        report.accept(CountingTests.gap(words));
        report.accept(CountingTests.simplePoker(words));
        report.accept(CountingTests.couponCollector(words));
        sorting.maximumOfT(words).forEach(report);
        report.accept(CountingTests.weightDistribution(words));
        report.accept(CountingTests.matrixRank(words));
        report.accept(CountingTests.hammingIndependence(words));
        RandomWalk.run(words).forEach(report);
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
