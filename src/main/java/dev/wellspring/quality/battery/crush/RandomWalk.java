package dev.wellspring.quality.battery.crush;

import dev.wellspring.quality.battery.Outcome;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Five statistics of a million walks of 150 steps. Their laws are in Feller, An Introduction to Probability Theory,
 * volume 1, chapter 3. A walk advances ten steps at a time, by a table of what each ten do from each height.
 */
final class RandomWalk {
    private static final int WALKS = 1_000_000;
    private static final int LENGTH = 150;
    private static final int HALF = LENGTH / 2;
    private static final int STRIDE = 10;

    /** From further than this, ten steps cannot touch 0. */
    private static final int NEAR = STRIDE + 2;

    /** By even height, last step and next ten steps: a byte each for odd times above 0, returns, crossings and the peak. */
    private static final int[] EFFECTS =
            IntStream.range(0, (NEAR + 1) << STRIDE + 1).map(RandomWalk::effect).toArray();

    private RandomWalk() {}

    static List<Outcome> run(Words words) {
        long[][] counts = new long[5][LENGTH + 1];
        for (int i = 0; i < WALKS; i++) {
            walk(words, counts);
        }
        return List.of(
                SmallCrush.merged("RandomWalk1 H", counts[0], j -> SmallCrush.fair(LENGTH, j)),
                SmallCrush.merged("RandomWalk1 M", counts[1], j -> SmallCrush.fair(LENGTH, HALF + (j + 1) / 2)),
                SmallCrush.merged(
                        "RandomWalk1 J",
                        counts[2],
                        j -> j > HALF ? 0 : SmallCrush.fair(2 * j, j) * SmallCrush.fair(LENGTH - 2 * j, HALF - j)),
                SmallCrush.merged("RandomWalk1 R", counts[3], j -> SmallCrush.fair(LENGTH - j, HALF)),
                SmallCrush.merged("RandomWalk1 C", counts[4], j -> 2 * SmallCrush.fair(LENGTH - 1, HALF + j)));
    }

    private static void walk(Words words, long[][] counts) {
        int height = 0;
        int peak = 0;
        int sums = 0;
        int last = 0;
        for (int word = 0; word < 5; word++) {
            int thirty = words.bits(0, 30);
            // The first step leaves 0 without crossing it, as it does after a step the other way.
            last = word == 0 ? ~thirty >>> 29 & 1 : last;
            for (int shift = 20; shift >= 0; shift -= STRIDE) {
                int steps = thirty >>> shift & (1 << STRIDE) - 1;
                int effect = EFFECTS[index(height, last, steps)];
                sums += effect & 0xFF_FFFF;
                peak = Math.max(peak, height + (effect >>> 24));
                height += 2 * Integer.bitCount(steps) - STRIDE;
                last = steps & 1;
            }
        }
        counts[0][(height + LENGTH) / 2]++;
        counts[1][peak]++;
        counts[2][sums & 0xFF]++;
        counts[3][sums >>> 8 & 0xFF]++;
        counts[4][sums >>> 16]++;
    }

    /** A height between strides is even, so its lowest bit is free to hold the last step. */
    private static int index(int height, int lastStep, int steps) {
        int nearHeight = Math.max(-NEAR, Math.min(NEAR, height));
        int state = (nearHeight + NEAR) | lastStep;
        return (state << STRIDE) | steps;
    }

    private static int effect(int index) {
        int start = (index >>> STRIDE & ~1) - NEAR;
        int last = index >>> STRIDE & 1;
        int height = start;
        int effect = 0;
        int peak = 0;
        for (int time = 1; time <= STRIDE; time++) {
            int step = index >>> STRIDE - time & 1;
            effect += height == 0 && step == last ? 1 << 16 : 0;
            height += 2 * step - 1;
            effect += (time % 2 == 1 && height > 0 ? 1 : 0) + (height == 0 ? 1 << 8 : 0);
            peak = Math.max(peak, height - start);
            last = step;
        }
        return effect | peak << 24;
    }
}
