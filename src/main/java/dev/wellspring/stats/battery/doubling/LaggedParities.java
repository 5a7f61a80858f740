package dev.wellspring.stats.battery.doubling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whether a one-bit symbol depends on one or two earlier ones, at lags too long for a serial test. On Hamming weights it finds the
 * dependence that Blackman and Vigna describe in "A new test for Hamming-weight dependencies" (2022), also where rotations hide it
 * from each single bit.
 */
record LaggedParities(Symbols symbols) implements StretchTest {
    private static final int LONGEST_PAIR = 1024;
    private static final int LONGEST_TRIPLE = 48;

    /** The runs then stay in the first-level cache. */
    private static final int LONGEST_RUN = 4096;

    /** The first lag of each parity, and its second, which is 0 for a pair. */
    private static final List<int[]> LAGS = IntStream.rangeClosed(1, LONGEST_PAIR)
            .boxed()
            .flatMap(far -> IntStream.range(0, far <= LONGEST_TRIPLE ? far : 1).mapToObj(near -> new int[] {far, near}))
            .toList();

    @Override
    public String name() {
        return "lagged-parities(" + symbols.id() + ")";
    }

    @Override
    public int counters() {
        return LAGS.size() + 1;
    }

    /** The symbols are laid out in 64 runs, one in each bit of a long, so that a lag is a distance between longs. */
    @Override
    public void count(Stretch stretch, long[] counts) {
        Symbols.Sequence sequence = symbols.reader().apply(stretch);
        long[] runs = new long[Math.min(LONGEST_RUN, sequence.length() / Long.SIZE)];
        if (runs.length < 2 * LONGEST_PAIR) {
            return;
        }
        for (int run = 0; run < Long.SIZE; run++) {
            for (int i = 0; i < runs.length; i++) {
                runs[i] |= (long) sequence.values()[run * runs.length + i] << run;
            }
        }
        for (int parity = 0; parity < LAGS.size(); parity++) {
            counts[parity] += odd(runs, LAGS.get(parity)[0], LAGS.get(parity)[1]);
        }
        counts[LAGS.size()] += (long) Long.SIZE * (runs.length - LONGEST_PAIR);
    }

    private static int odd(long[] runs, int far, int near) {
        long hasNear = near == 0 ? 0 : -1;
        int odd = 0;
        for (int i = LONGEST_PAIR; i < runs.length; i++) {
            odd += Long.bitCount(runs[i] ^ runs[i - far] ^ (runs[i - near] & hasNear));
        }
        return odd;
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofFairCoins(counts, 0, LAGS.size(), counts[LAGS.size()], parity -> {
            int[] lags = LAGS.get(parity);
            return "Each of " + symbols.description() + " depends on "
                    + (lags[1] == 0 ? "the one " : "those " + lags[1] + " and ") + lags[0] + " before it.";
        });
    }
}
