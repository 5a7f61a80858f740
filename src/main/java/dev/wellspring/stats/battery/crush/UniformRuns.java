package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.stream.IntStream;

/** The lengths of runs up or down, with Levene and Wolfowitz's covariances. Knuth, TAOCP 2, 3.3.2 G. */
final class UniformRuns {
    static final CrushFamily FAMILY = new CrushFamily(
            "run-of-uniforms",
            "The lengths of rising or falling runs.",
            UniformRuns::trial,
            REPEATS,
            size("n", "How many values.", 600, MAX_COUNT, 100_000),
            R,
            Parameter.flag("up", "Rising runs, or else falling ones.").orElse("true"));

    private static final int CLASSES = 6;
    private static final double[] SHARES = {1.0 / 6, 5.0 / 24, 11.0 / 120, 19.0 / 720, 29.0 / 5040, 1.0 / 840};

    /** A symmetric matrix, each row from the diagonal on. */
    private static final double[][] WEIGHTS = {
        {4529.35365, 9044.90208, 13567.9452, 18091.2672, 22614.7139, 27892.1588},
        {18097.0254, 27139.4552, 36186.6493, 45233.8198, 55788.8311},
        {40721.3320, 54281.2656, 67852.0446, 83684.5705},
        {72413.6082, 90470.0789, 111580.110},
        {113261.815, 139475.555},
        {172860.170}
    };

    /** A mask that is all ones when testing falling runs: complementing the values turns them into rising runs. */
    private final int flip;

    /** How many runs have reached each length. */
    private final long[] reached = new long[CLASSES + 1];

    private final int[] earlier = new int[Words.BLOCK + 1];
    private final long[] starts = new long[Words.BLOCK / Long.SIZE + 1];

    /** A bit for each of the last 64 values, set where a run starts. */
    private long before;

    private boolean begun;

    private UniformRuns(boolean up) {
        flip = up ? 0 : -1;
    }

    private static PreparedTest trial(Arguments arguments) {
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        BitField field = BitField.fraction(arguments);
        return PreparedTest.of(
                0,
                (double) repeats * (double) n,
                words -> NullDistributions.chiSquare("Run", repeats, CLASSES, () -> {
                    UniformRuns runs = new UniformRuns(arguments.flag("up"));
                    words.forEach(field, n, 1, runs::add);
                    return runs.statistic((double) n);
                }));
    }

    /** Every block but the last is a whole number of 64 values. */
    private void add(int[] values, int count) {
        System.arraycopy(values, 0, earlier, 1, count);
        int last = values[count - 1];
        for (int i = 0; i < count; i++) {
            values[i] = BitField.below(values[i] ^ flip, earlier[i] ^ flip);
        }
        values[0] |= begun ? 0 : 1;
        begun = true;
        earlier[0] = last;
        Packing.pack(values, 0, count, 1, starts);
        for (int word = 0; word * Long.SIZE < count; word++) {
            long start = starts[word];
            long continuing = ~start & Packing.leading(count - word * Long.SIZE);
            reached[0] += Long.bitCount(start);
            for (int back = 1; back < CLASSES; back++) {
                long startedThen = (start >>> back) | (before << -back);
                reached[back] += Long.bitCount(continuing & startedThen);
                continuing &= ~startedThen;
            }
            before = start;
        }
    }

    private double statistic(double n) {
        double[] excess = IntStream.range(0, CLASSES)
                .mapToDouble(i -> (double) (reached[i] - reached[i + 1]) - n * SHARES[i])
                .toArray();
        double sum = 0;
        for (int i = 0; i < CLASSES; i++) {
            for (int j = 0; j < CLASSES; j++) {
                sum += WEIGHTS[Math.min(i, j)][Math.abs(i - j)] * excess[i] * excess[j];
            }
        }
        return sum / (n - CLASSES);
    }
}
