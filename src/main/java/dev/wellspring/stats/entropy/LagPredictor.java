package dev.wellspring.stats.entropy;

import java.util.Arrays;

/** Section 6.3.8: the next symbol is the one some way back. Symbols are compared 64 at a time, a bit of their numbers after another. */
record LagPredictor(int lags) {
    static final LagPredictor STANDARD = new LagPredictor(128);

    /** Blocks of zeros stand before the first, so that the longest lag has something to read. */
    private static final int PADDING = 3;

    double of(Samples samples) {
        long[][] planes = new long[Integer.SIZE - Integer.numberOfLeadingZeros(samples.kinds() - 1)]
                [PADDING + samples.blocks() + 1];
        for (int bit = 0; bit < planes.length; bit++) {
            for (int i = 0; i < samples.length(); i++) {
                planes[bit][PADDING + (i >> 6)] |= (long) (samples.at(i) >> bit & 1) << i;
            }
        }
        long[] hits = Scoreboard.follow(lags, samples.blocks(), (block, ofEach) -> {
            Arrays.fill(ofEach, ~from(samples.length() - Long.SIZE * block));
            for (int lag = 1; Long.SIZE * block < lags && lag <= lags; lag++) {
                ofEach[lag - 1] &= from(lag - Long.SIZE * block);
            }
            for (long[] plane : planes) {
                keepEqual(plane, PADDING + block, ofEach);
            }
        });
        return new Predictions(hits, samples.length() - 1, samples.kinds()).entropy();
    }

    private static void keepEqual(long[] plane, int block, long[] ofEach) {
        for (int lag = 1; lag <= ofEach.length; lag++) {
            int start = Long.SIZE * block - lag;
            ofEach[lag - 1] &= ~(plane[block] ^ (plane[start >> 6] >>> start | plane[(start >> 6) + 1] << 1 << ~start));
        }
    }

    /** The bits of a block from this place on. */
    private static long from(int place) {
        return place >= Long.SIZE ? 0 : -1L << Math.max(0, place);
    }
}
