package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_HELD;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Tests of the order of t values. Knuth, TAOCP 2, 3.3.2 F. */
final class PermutationTests {
    static final CrushFamily PERMUTATION = new CrushFamily(
            "permutation",
            "Counts the t! orders of groups of t values.",
            PermutationTests::permutation,
            ONCE,
            size("n", "How many groups.", 1, CellTests.MAX_COUNTED, 10_000),
            R,
            size("t", "Values in a group.", 2, 12, 4));

    static final CrushFamily COLLISION_PERMUTATION = new CrushFamily(
            "collision-permutation",
            "Counts groups whose order has occurred before.",
            PermutationTests::collisions,
            REPEATS,
            size("n", "How many groups.", 100_001, MAX_HELD, 150_000),
            R,
            size("t", "Values in a group.", 2, 20, 12));

    private final int t;

    /** The groups side by side, so that each comparison is one vector loop. They hold each value's top 31 bits. */
    private final int[][] columns;

    private final int[] smaller;

    /** Negative for a group in which no two of those are equal. */
    private final int[] distinct;

    private final long[] cells;

    private PermutationTests(int t) {
        this.t = t;
        int groups = Words.BLOCK / t;
        columns = new int[t][groups];
        smaller = new int[groups];
        distinct = new int[groups];
        cells = new long[groups];
    }

    private static long factorial(int t) {
        return LongStream.rangeClosed(1, t).reduce(1, Math::multiplyExact);
    }

    private static PreparedTest permutation(Arguments arguments) {
        long n = arguments.whole("n");
        int t = arguments.integer("t");
        int k = (int) factorial(t);
        require(n >= 10L * k, "n", "must be at least 10 t!.");
        BitField field = BitField.fraction(arguments);
        return PreparedTest.of((long) Integer.BYTES * k, (double) n * t, words -> {
            int[] counts = new int[k];
            PermutationTests orders = new PermutationTests(t);
            words.forEach(field, n, t, (values, groups) -> {
                long[] cells = orders.cellsOf(values, groups);
                for (int i = 0; i < groups; i++) {
                    counts[(int) cells[i]]++;
                }
            });
            return CellTests.rescaled("Permutation", NullDistributions.evenness(counts, (double) n), k - 1, k - 1, n);
        });
    }

    private static PreparedTest collisions(Arguments arguments) {
        int n = arguments.integer("n");
        int t = arguments.integer("t");
        require(n <= factorial(t), "n", "must be at most t!.");
        double mean = CellTests.expectedCollisions(n, (double) factorial(t));
        require(mean < 5e6, "n", "must keep the expected collisions below 5e6.");
        BitField field = BitField.fraction(arguments);
        return CellTests.collisions("CollisionPermut", arguments, t, mean, (words, keys) -> {
            PermutationTests orders = new PermutationTests(t);
            LongBuffer rest = LongBuffer.wrap(keys);
            words.forEach(field, n, t, (values, groups) -> rest.put(orders.cellsOf(values, groups), 0, groups));
        });
    }

    /** Each order's Lehmer code: for each value, how many before it are smaller. */
    private long[] cellsOf(int[] values, int groups) {
        Arrays.fill(cells, 0);
        Arrays.fill(distinct, -1);
        for (int i = 0; i < t; i++) {
            int[] column = columns[i];
            for (int group = 0; group < groups; group++) {
                column[group] = values[group * t + i] >>> 1;
            }
            Arrays.fill(smaller, 0);
            for (int j = 0; j < i; j++) {
                compare(columns[j], column, smaller, distinct);
            }
            for (int group = 0; group < groups; group++) {
                cells[group] = cells[group] * (i + 1) + smaller[group];
            }
        }
        for (int group = 0; group < groups; group++) {
            if (distinct[group] >= 0) {
                cells[group] = cellWithTies(values, group * t);
            }
        }
        return cells;
    }

    private static void compare(int[] earlier, int[] later, int[] smaller, int[] distinct) {
        for (int group = 0; group < earlier.length; group++) {
            int difference = earlier[group] - later[group];
            smaller[group] += difference >>> 31;
            distinct[group] &= difference | -difference;
        }
    }

    /** Ties fall as in Knuth's Algorithm P, which moves the leftmost largest value to the end each time. */
    private long cellWithTies(int[] values, int from) {
        int[] places = new int[t];
        Arrays.setAll(places, i -> i);
        int[] ranks = new int[t];
        for (int last = t - 1; last > 0; last--) {
            int largest = 0;
            for (int i = 1; i <= last; i++) {
                largest = Integer.compareUnsigned(values[from + places[i]], values[from + places[largest]]) > 0
                        ? i
                        : largest;
            }
            ranks[places[largest]] = last;
            places[largest] = places[last];
        }
        long cell = 0;
        for (int i = 0; i < t; i++) {
            cell *= i + 1;
            for (int j = 0; j < i; j++) {
                cell += ranks[j] < ranks[i] ? 1 : 0;
            }
        }
        return cell;
    }
}
