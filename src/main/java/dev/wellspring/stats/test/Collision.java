package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The collision test, for grids with more cells than tuples. Knuth, TAOCP 2, 3.3.2 I. */
public final class Collision {
    private static final int MAX_CELLS = 1 << 28;
    private static final int MAX_BINS = 1 << 20;

    public static final EmpiricalTest TEST = new EmpiricalTest(
            "collision",
            EmpiricalTest.Property.INDEPENDENCE,
            "The number of tuples that fall in a cell already visited. Too many and too few both count.",
            100_000,
            List.of(
                    Parameter.integer("dimension", "Values in a tuple.", 1, 28).orElse("3"),
                    Parameter.integer(
                                    "bins",
                                    "Classes along each axis. Without it, enough for about 16 cells to a tuple.",
                                    2,
                                    MAX_BINS)
                            .optional()),
            Collision::tolerance,
            Collision::run);

    private Collision() {}

    /** Uneven classes raise the number of collisions, about n / 100, by a share of up to dimension (width bins)^2 / 4. */
    private static double tolerance(long n, Arguments options) {
        int dimension = options.integer("dimension");
        int bins = options.has("bins") ? options.integer("bins") : usualBins(n, dimension);
        return Math.min(0.5, Math.sqrt(0.8 / (dimension * Math.sqrt((double) n / 100)))) / bins;
    }

    private static int usualBins(long size, int dimension) {
        return Math.min(MAX_BINS, Bins.most(Math.min(MAX_CELLS, 16.0 * (double) size / dimension), dimension));
    }

    private static TestStatistic run(TestData data, Arguments options) {
        int dimension = options.integer("dimension");
        int bins = options.has("bins") ? options.integer("bins") : usualBins(data.size(), dimension);
        if (!options.has("bins") && !options.has("dimension") && bins > data.levels()) {
            // Where the values have few levels, longer tuples keep the grid sparse.
            bins = data.levels();
            dimension = Math.max(dimension, (int)
                    (Math.log(Math.min(MAX_CELLS, 4.0 * (double) data.size())) / Math.log(bins)));
        }
        int cells = Bins.cells(bins, dimension, MAX_CELLS);
        long tuples = data.size() / dimension;
        data.require(
                (long) (dimension * (Math.ceil(Math.sqrt(2.0 * cells)) + 1)),
                "to expect one collision among " + cells + " cells");
        if (tuples > 2L * cells) {
            throw new BadInputException(
                    "bins", "makes " + cells + " cells for " + tuples + " tuples. Use more, or the serial test.");
        }
        data.budget().reserve(cells / Byte.SIZE);
        BitSet visited = new BitSet(cells);
        new Bins(bins).forEachTuple(data, dimension, visited::set);
        int collisions = (int) (tuples - visited.cardinality());
        BinomialDistribution law = matchingBinomial((double) tuples, cells);
        List<String> warnings = new ArrayList<>();
        if (law.getMean() < 5) {
            warnings.add("Fewer than 5 collisions are expected, so the test has little power.");
        }
        Bins.noteLeftOver(data, dimension, warnings);
        return new TestStatistic(
                collisions,
                Math.min(
                        1,
                        2 * Math.min(law.cumulativeProbability(collisions), law.survivalProbability(collisions - 1))),
                alpha -> law.inverseSurvivalProbability(alpha / 2),
                false,
                TestStatistic.fields(
                        "collisions",
                        collisions,
                        "expected",
                        law.getMean(),
                        "tuples",
                        tuples,
                        "cells",
                        cells,
                        "dimension",
                        dimension,
                        "bins",
                        bins),
                warnings);
    }

    /** The binomial law with the exact mean and variance. It tends to the usual Poisson law as the grid grows sparse. */
    private static BinomialDistribution matchingBinomial(double n, double k) {
        double logEmpty = n * Math.log1p(-1 / k);
        double empty = Math.exp(logEmpty);
        double mean = n + k * Math.expm1(logEmpty);
        double variance = -k * empty * Math.expm1(n * Math.log1p(-1 / (k - 1)))
                + k * k * empty * empty * Math.expm1(n * Math.log1p(-1 / ((k - 1) * (k - 1))));
        int trials = (int) Math.min(Integer.MAX_VALUE - 1, Math.ceil(mean * mean / Math.max(mean - variance, 1e-9)));
        return BinomialDistribution.of(trials, Math.min(1, mean / trials));
    }
}
