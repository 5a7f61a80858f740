package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pearson's test, Philosophical Magazine 50 (1900): on equal classes, on a discrete law's own values, or on given counts. */
public final class ChiSquare {
    static final int MAX_BINS = 1_000_000;

    public static final EmpiricalTest TEST = new EmpiricalTest(
            "chi-square",
            EmpiricalTest.Property.UNIFORMITY,
            "X^2, from the counts in equiprobable classes. It also takes a discrete law, or a body with observed counts.",
            10_000,
            List.of(
                    Parameter.integer("bins", "The number of classes. A discrete law has its own.", 2, MAX_BINS)
                            .orElse("10"),
                    Parameter.integer(
                                    "ddof",
                                    "How many parameters were estimated from the counts. Each takes a degree of freedom.",
                                    0,
                                    1000)
                            .orElse("0")),
            (n, options) -> RoundingTolerance.ofClasses(n, options.integer("bins"), options.integer("bins")),
            ChiSquare::run);

    private ChiSquare() {}

    /** Without expected counts, the classes are equally likely. */
    public static TestStatistic ofCounts(NumberList observed, @Nullable NumberList expected, int ddof) {
        if (observed.size() < 2 || observed.size() > MAX_BINS) {
            throw new BadInputException("observed", "must have from 2 to " + MAX_BINS + " counts.");
        }
        double[] counts = observed.toArray();
        double total = Arrays.stream(counts).sum();
        if (Arrays.stream(counts).anyMatch(count -> count < 0 || count != Math.rint(count))
                || total < 1
                || total > Parameter.MAX_EXACT) {
            throw new BadInputException(
                    "observed", "must be whole numbers of at least 0, with a total from 1 to 2^53.");
        }
        long[] whole = Arrays.stream(counts).mapToLong(count -> (long) count).toArray();
        if (expected == null) {
            return TestStatistic.chiSquare(ChiSquareClasses.equal(whole), ddof, TestStatistic.fields());
        }
        if (expected.size() != counts.length) {
            throw new BadInputException(
                    "expected", "has " + expected.size() + " counts, but observed has " + counts.length + ".");
        }
        double[] means = expected.toArray();
        double sum = Arrays.stream(means).sum();
        if (Arrays.stream(means).anyMatch(mean -> mean < 1e-100)) {
            throw new BadInputException("expected", "must all be above 0. Merge an empty class with its neighbour.");
        }
        // Textbook tables round their expected counts, so the totals need only be close.
        if (Math.abs(sum - total) > Math.min(0.005 * total, 0.05 * counts.length + 1e-6 * total)) {
            throw new BadInputException(
                    "expected",
                    "must be counts with the observed total of " + Numerals.show(total) + ", but they sum to "
                            + Numerals.show(sum) + ".");
        }
        return TestStatistic.chiSquare(new ChiSquareClasses(whole, means), ddof, TestStatistic.fields());
    }

    private static TestStatistic run(TestData data, Arguments options) {
        data.require(2, "for this test");
        if (data.discrete() != null) {
            return new DiscreteChiSquare(data, data.discrete()).run(options.integer("ddof"));
        }
        long[] observed = new long[options.integer("bins")];
        data.budget().reserve(24L * observed.length);
        Bins bins = new Bins(observed.length);
        data.forEach(u -> observed[bins.of(u)]++);
        return TestStatistic.chiSquare(
                ChiSquareClasses.equal(observed),
                options.integer("ddof"),
                observed.length <= 1000 ? TestStatistic.fields("edges", bins.edges()) : TestStatistic.fields());
    }
}
