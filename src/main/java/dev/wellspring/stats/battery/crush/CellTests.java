package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_HELD;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.digits;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Tests of how points fall in cells. L'Ecuyer, Simard and Wegenkittl, SIAM Journal on Scientific Computing 24 (2002). */
final class CellTests {
    /** So that a cell's count fits in 32 bits. */
    static final long MAX_COUNTED = (1L << 32) - 1;

    static final CrushFamily SERIAL_OVER = new CrushFamily(
            "serial-over",
            "Counts overlapping t-tuples in d^t cells.",
            CellTests::serialOver,
            ONCE,
            size("n", "How many words.", 1, MAX_COUNTED, 100_000),
            R,
            digits(1 << 15, 16),
            size("t", "Digits in a tuple.", 2, 30, 2));

    static final CrushFamily COLLISION_OVER = new CrushFamily(
            "collision-over",
            "Counts overlapping t-tuples that fall in an occupied cell.",
            CellTests::collisionOver,
            REPEATS,
            size("n", "How many words.", 5, MAX_HELD, 100_000),
            R,
            digits(1L << 32, 8192),
            size("t", "Digits in a tuple.", 2, 63, 2));

    static final CrushFamily COLLISION = new CrushFamily(
            "collision",
            "Counts points that fall in an occupied cell.",
            CellTests::collision,
            REPEATS,
            size("n", "How many points.", 100_001, MAX_HELD, 200_000),
            R,
            digits(1L << 32, 16_384),
            size("t", "Digits in a point.", 1, 63, 2));

    static final CrushFamily BIRTHDAY_SPACINGS = new CrushFamily(
            "birthday-spacings",
            "Marsaglia's test: counts repeats among the gaps between occupied cells.",
            CellTests::birthdaySpacings,
            REPEATS,
            size("n", "How many points.", 2, MAX_HELD, 50_000),
            R,
            digits(1L << 32, 1 << 21),
            size("t", "Digits in a point.", 1, 64, 2));

    private CellTests() {}

    /** TestU01 scales a sum over equally likely cells to its exact variance. */
    static Outcome rescaled(String name, double sum, double centre, double degrees, long n) {
        return NullDistributions.chiSquare(name, centre + (sum - centre) / Math.sqrt(1 - 1 / (double) n), degrees);
    }

    /** n - k + k (1 - 1/k)^n by its series, since it cancels. */
    static double expectedCollisions(double n, double k) {
        double sum = 0;
        double term = n * (n - 1) / 2 / k;
        for (int j = 2; j < 40; term *= -(n - j) / ++j / k) {
            sum += term;
        }
        return sum;
    }

    /** The repeats among the cells that each replication puts in the array. */
    static PreparedTest collisions(
            String name, Arguments arguments, int wordsEach, double mean, BiConsumer<Words, long[]> cells) {
        int n = arguments.integer("n");
        long repeats = arguments.whole("repeats");
        return PreparedTest.of((long) SortedKeys.BYTES_EACH * n, (double) repeats * n * wordsEach, words -> {
            SortedKeys keys = new SortedKeys(n);
            double count = NullDistributions.sum(repeats, () -> {
                cells.accept(words, keys.values);
                return keys.repeats();
            });
            return NullDistributions.poisson(name, count, (double) repeats * mean);
        });
    }

    private static PreparedTest serialOver(Arguments arguments) {
        HypercubeCells cells = HypercubeCells.of(arguments, 30);
        long n = arguments.whole("n");
        int k = (int) cells.count();
        int d = arguments.integer("d");
        require(n >= 10L * k, "n", "must be at least 10 d^t.");
        return PreparedTest.of(6L * k, (double) n, words -> {
            int[] counts = countTuples(words, cells, n);
            int[] shorter = new int[k / d];
            Arrays.setAll(
                    shorter,
                    cell -> Arrays.stream(counts, cell * d, cell * d + d).sum());
            int degrees = k - shorter.length;
            return rescaled(
                    "SerialOver",
                    NullDistributions.evenness(counts, (double) n) - NullDistributions.evenness(shorter, (double) n),
                    degrees - 1,
                    degrees,
                    n);
        });
    }

    private static int[] countTuples(Words words, HypercubeCells cells, long n) {
        CellCounts counts = new CellCounts((int) cells.count());
        cells.ofCircle(words, n, counts::add);
        return counts.totals();
    }

    private static PreparedTest collisionOver(Arguments arguments) {
        HypercubeCells cells = HypercubeCells.of(arguments, 63);
        int n = arguments.integer("n");
        require(n >= cells.t() && n <= cells.count(), "n", "must be from t to d^t.");
        double density = (n - cells.t() + 1) / cells.count();
        double excess = 0;
        double term = density * density / 2;
        for (int j = 2; j < 30; term *= -density / ++j) {
            excess += term;
        }
        return collisions(
                "CollisionOver",
                arguments,
                1,
                cells.count() * excess,
                (words, keys) -> cells.ofCircle(words, n, appender(LongBuffer.wrap(keys))));
    }

    private static HypercubeCells.Sink appender(LongBuffer keys) {
        return (some, count) -> keys.put(some, 0, count);
    }

    private static PreparedTest collision(Arguments arguments) {
        HypercubeCells cells = HypercubeCells.of(arguments, 63);
        int n = arguments.integer("n");
        require(n <= cells.count(), "n", "must be at most d^t.");
        return collisions("Collision", arguments, cells.t(), expectedCollisions(n, cells.count()), cells::ofPoints);
    }

    private static PreparedTest birthdaySpacings(Arguments arguments) {
        HypercubeCells cells = HypercubeCells.of(arguments, 64);
        int n = arguments.integer("n");
        long repeats = arguments.whole("repeats");
        double mean = (double) repeats * Math.pow(n, 3) / (4 * cells.count());
        require(
                8 * mean <= Math.pow(cells.count(), 0.25),
                "n",
                "must keep 2 repeats n^3 / k at most the fourth root of k = d^t, for the Poisson law to hold.");
        return PreparedTest.of((long) SortedKeys.BYTES_EACH * n, (double) repeats * n * cells.t(), words -> {
            SortedKeys keys = new SortedKeys(n);
            return NullDistributions.poisson(
                    "BirthdaySpacings",
                    NullDistributions.sum(repeats, () -> repeatedSpacings(words, cells, keys)),
                    mean);
        });
    }

    private static int repeatedSpacings(Words words, HypercubeCells cells, SortedKeys keys) {
        long[] values = keys.values;
        cells.ofPoints(words, values);
        int bits = cells.exactCount().subtract(BigInteger.ONE).bitLength();
        // Unsigned cells sort as signed ones once their top bit is flipped, which changes no spacing.
        for (int i = 0; bits == Long.SIZE && i < values.length; i++) {
            values[i] ^= Long.MIN_VALUE;
        }
        keys.sort(bits);
        words.check();
        long wrapAround = cells.exactCount().longValue() - values[values.length - 1] + values[0];
        for (int i = 0; i < values.length - 1; i++) {
            values[i] = values[i + 1] - values[i];
        }
        values[values.length - 1] = wrapAround;
        return keys.repeats();
    }
}
