package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Equal classes of [0, 1], closed below, and the last at both ends. Edge i is the double nearest i / count. */
final class Bins {
    private final int count;
    private final double[] edges;

    Bins(int count) {
        this.count = count;
        edges = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (double) i / count)
                .toArray();
    }

    /** The product alone would put 0.29 in class 28 of 100. */
    int of(double u) {
        int bin = Math.min(count - 1, (int) (u * count));
        return u < edges[bin] ? bin - 1 : u >= edges[bin + 1] && bin < count - 1 ? bin + 1 : bin;
    }

    double[] edges() {
        return edges;
    }

    /** Gives the cell of each tuple of {@code dimension} values. Tuples do not overlap, and an unfinished one is left. */
    void forEachTuple(TestData data, int dimension, IntConsumer reader) {
        data.forEach(new DoubleConsumer() {
            private int cell;
            private int taken;

            @Override
            public void accept(double u) {
                cell = cell * count + of(u);
                if (++taken == dimension) {
                    reader.accept(cell);
                    cell = 0;
                    taken = 0;
                }
            }
        });
    }

    static int cells(int bins, int dimension, int limit) {
        if (Math.pow(bins, dimension) > limit) {
            throw new BadInputException("bins", "to the power of dimension must be at most " + limit + ".");
        }
        return (int) Math.pow(bins, dimension);
    }

    /** The most bins, and at least 2, that make no more than this many cells. */
    static int most(double cells, int dimension) {
        return Math.max(2, (int) (Math.pow(cells, 1.0 / dimension) + 1e-9));
    }

    static void noteLeftOver(TestData data, int size, List<String> warnings) {
        if (data.size() % size != 0) {
            warnings.add("The last " + data.size() % size + " of the values were not used, since they are taken " + size
                    + " at a time.");
        }
    }
}
