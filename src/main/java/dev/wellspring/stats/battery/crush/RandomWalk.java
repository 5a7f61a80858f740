package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Five statistics of walks of l steps. Their laws are in Feller, An Introduction to Probability Theory, volume 1, chapter 3.
 * A walk advances eight steps at a time, by a table of what each eight do from each height.
 */
final class RandomWalk {
    static final CrushFamily FAMILY = new CrushFamily(
            "random-walk",
            "The end, peak, time above 0, returns and crossings of a walk.",
            RandomWalk::trial,
            REPEATS,
            size("n", "How many walks.", 30, MAX_COUNT, 10_000),
            R,
            S,
            size("l", "Steps in a walk, an even number.", 2, 1 << 18, 90));

    private static final int STRIDE = 8;

    /** From further than this, eight steps cannot touch 0. */
    private static final int NEAR = STRIDE + 2;

    /** An effect has three counts of this many bits: odd times above 0, returns and crossings. Above them is the peak. */
    private static final int COUNT_BITS = 20;

    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
    private static final int PEAK_SHIFT = 3 * COUNT_BITS;

    /** The table of effects, indexed by half the number of steps taken and then by {@link #index}. */
    private static final long[][] EFFECTS = IntStream.rangeClosed(0, STRIDE / 2)
            .mapToObj(half -> IntStream.range(0, 1 << 13)
                    .mapToLong(index -> effect(index, 2 * half))
                    .toArray())
            .toArray(long[][]::new);

    private static final long[] STRIDES = EFFECTS[STRIDE / 2];

    private RandomWalk() {}

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        int l = arguments.integer("l");
        require(l % 2 == 0, "l", "must be even.");
        int half = l / 2;
        List<Frequencies> laws = List.of(
                new Frequencies(n, l, j -> NullDistributions.fair(l, j)),
                new Frequencies(n, l, j -> NullDistributions.fair(l, half + (j + 1) / 2)),
                new Frequencies(
                        n, half, j -> NullDistributions.fair(2 * j, j) * NullDistributions.fair(l - 2 * j, half - j)),
                new Frequencies(n, half, j -> NullDistributions.fair(l - j, half)),
                new Frequencies(n, half, j -> 2 * NullDistributions.fair(l - 1, half + j)));
        return new PreparedTest(
                laws.size(), 128L * l, (double) repeats * (double) n * Packing.words(l, field), words -> {
                    double[] sums = new double[laws.size()];
                    for (long repeat = 0; repeat < repeats; repeat++) {
                        long[][] counts =
                                laws.stream().map(Frequencies::newCounts).toArray(long[][]::new);
                        Packing.blocks(words, field, n, l, steps -> walk(steps, l, counts));
                        Arrays.setAll(sums, i -> sums[i] + laws.get(i).statistic(counts[i]));
                    }
                    return IntStream.range(0, sums.length)
                            .mapToObj(i -> NullDistributions.chiSquare(
                                    "RandomWalk1 " + "HMJRC".charAt(i),
                                    sums[i],
                                    (double) repeats * laws.get(i).degrees()))
                            .toList();
                });
    }

    private static void walk(long[] packed, int length, long[][] counts) {
        int height = 0;
        int peak = 0;
        long sums = 0;
        // The first step leaves 0 without crossing it, as it does after a step the other way.
        int last = (int) (~packed[0] >>> 63);
        int strides = length / STRIDE;
        for (int i = 0; i < strides; i++) {
            int steps = stride(packed, i);
            long effect = STRIDES[index(height, last, steps) & (STRIDES.length - 1)];
            sums += effect;
            peak = Math.max(peak, height + (int) (effect >>> PEAK_SHIFT));
            height += 2 * Integer.bitCount(steps) - STRIDE;
            last = steps & 1;
        }
        int rest = length % STRIDE;
        int steps = stride(packed, strides);
        long effect = EFFECTS[rest / 2][index(height, last, steps)];
        sums += effect;
        counts[0][(height + length - rest) / 2 + Integer.bitCount(steps >>> (STRIDE - rest))]++;
        counts[1][Math.max(peak, height + (int) (effect >>> PEAK_SHIFT))]++;
        for (int i = 0; i < 3; i++) {
            counts[2 + i][(int) (sums >>> (i * COUNT_BITS)) & COUNT_MASK]++;
        }
    }

    private static int stride(long[] packed, int number) {
        return (int) ((packed[number >>> 3] << (STRIDE * number)) >>> -STRIDE);
    }

    /** A height between strides is even, so its lowest bit is free to hold the last step. */
    private static int index(int height, int lastStep, int steps) {
        int nearHeight = Math.max(-NEAR, Math.min(NEAR, height));
        int state = (nearHeight + NEAR) | lastStep;
        return (state << STRIDE) | steps;
    }

    /** Computes the effect of the first {@code taken} of the steps that the index encodes. */
    private static long effect(int index, int taken) {
        int start = ((index >>> STRIDE) & ~1) - NEAR;
        int last = (index >>> STRIDE) & 1;
        int height = start;
        long effect = 0;
        long peak = 0;
        for (int time = 1; time <= taken; time++) {
            int step = (index >>> (STRIDE - time)) & 1;
            effect += height == 0 && step == last ? 1L << (2 * COUNT_BITS) : 0;
            height += 2 * step - 1;
            effect += (time % 2 == 1 && height > 0 ? 1 : 0) + (height == 0 ? 1 << COUNT_BITS : 0);
            peak = Math.max(peak, height - start);
            last = step;
        }
        return effect | (peak << PEAK_SHIFT);
    }
}
