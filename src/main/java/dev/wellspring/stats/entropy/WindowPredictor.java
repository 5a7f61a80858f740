package dev.wellspring.stats.entropy;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Section 6.3.7: the next symbol is the commonest in a recent window, and of those the most recent. The windows are odd and rising. */
record WindowPredictor(int[] windows) {
    static final WindowPredictor STANDARD = new WindowPredictor(new int[] {63, 255, 1023, 4095});

    /** As in NIST's tool, there is no figure unless every window has been tried. */
    double of(Samples samples) {
        if (samples.length() <= windows[windows.length - 1]) {
            return Double.NaN;
        }
        long[][] hits = Arrays.stream(windows)
                .mapToObj(window -> samples.areBinary() ? byMajority(samples, window) : byMode(samples, window))
                .toArray(long[][]::new);
        return new Predictions(Scoreboard.follow(hits), samples.length() - windows[0], samples.kinds()).entropy();
    }

    private static long[] byMajority(Samples bits, int window) {
        long[] hits = new long[bits.blocks()];
        int ones = IntStream.range(0, window).map(bits::at).sum();
        for (int i = window; i < bits.length(); i++) {
            hits[i >> 6] |= (long) ((window - 2 * ones) >>> 31 ^ bits.at(i) ^ 1) << i;
            ones += bits.at(i) - bits.at(i - window);
        }
        return hits;
    }

    private static long[] byMode(Samples samples, int window) {
        long[] hits = new long[samples.blocks()];
        // A symbol's count is in the high half and its last place in the low, so the greatest is the prediction.
        long[] ranks = new long[samples.kinds()];
        int mode = 0;
        for (int i = 0; i < samples.length(); i++) {
            int symbol = samples.at(i);
            ranks[symbol] = ((ranks[symbol] >>> Integer.SIZE) + 1) << Integer.SIZE | i;
            if (i >= window) {
                hits[i >> 6] |= (mode == symbol ? 1L : 0) << i;
                int leaving = samples.at(i - window);
                ranks[leaving] -= 1L << Integer.SIZE;
                if (leaving == mode && symbol != mode) {
                    mode = samples.at((int) greatest(ranks));
                }
            }
            mode = ranks[symbol] > ranks[mode] ? symbol : mode;
        }
        return hits;
    }

    private static long greatest(long[] ranks) {
        long greatest = 0;
        for (long rank : ranks) {
            greatest = Math.max(greatest, rank);
        }
        return greatest;
    }
}
