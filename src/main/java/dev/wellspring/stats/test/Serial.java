package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.List;

/** The serial test on tuples that do not overlap. Knuth, TAOCP 2, 3.3.2 B. */
public final class Serial {
    private static final int MAX_CELLS = 1 << 22;

    public static final EmpiricalTest TEST = new EmpiricalTest(
            "serial",
            EmpiricalTest.Property.INDEPENDENCE,
            "X^2, from the counts of successive tuples in a grid.",
            100_000,
            List.of(
                    Parameter.integer("dimension", "Values in a tuple.", 1, 22).orElse("2"),
                    Parameter.integer(
                                    "bins",
                                    "Classes along each axis. Without it, as many as leave 8 tuples to a cell, up to 100.",
                                    2,
                                    1 << 20)
                            .optional()),
            (n, options) -> {
                int bins = bins(n, Integer.MAX_VALUE, options);
                return RoundingTolerance.ofClasses(n, bins, Math.pow(bins, options.integer("dimension")));
            },
            Serial::run);

    private Serial() {}

    private static int bins(long size, int levels, Arguments options) {
        int dimension = options.integer("dimension");
        return options.has("bins")
                ? options.integer("bins")
                : Math.min(
                        Math.min(100, levels),
                        Bins.most(Math.min(MAX_CELLS, (double) size / dimension / 8), dimension));
    }

    private static TestStatistic run(TestData data, Arguments options) {
        int dimension = options.integer("dimension");
        int bins = bins(data.size(), data.levels(), options);
        int cells = Bins.cells(bins, dimension, MAX_CELLS);
        data.require((long) cells * dimension, "to expect one tuple in each of " + cells + " cells");
        data.budget().reserve(24L * cells);
        long[] observed = new long[cells];
        new Bins(bins).forEachTuple(data, dimension, cell -> observed[cell]++);
        TestStatistic finding = TestStatistic.chiSquare(
                ChiSquareClasses.equal(observed),
                TestStatistic.fields("dimension", dimension, "bins", bins, "tuples", data.size() / dimension));
        Bins.noteLeftOver(data, dimension, finding.warnings());
        return finding;
    }
}
