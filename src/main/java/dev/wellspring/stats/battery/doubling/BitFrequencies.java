package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.math.Kernels;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** How often each bit of the word is 1: the frequency test of Knuth, Seminumerical Algorithms, section 3.3.2, for each place. */
record BitFrequencies(int wordBits) implements StretchTest {
    private static final long NIBBLE_ONES = 0x1111111111111111L;
    private static final long LOW_NIBBLES = 0x0F0F0F0F0F0F0F0FL;

    /** So many words can be added in counters of four bits, and this many such sums in counters of eight. */
    private static final int RUN = 15;

    private static final int RUNS = 17;

    @Override
    public String name() {
        return "bit-frequencies(" + wordBits + ")";
    }

    @Override
    public int counters() {
        return Long.SIZE + 1;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        addOnes(stretch.words, stretch.length, counts);
        counts[Long.SIZE] += stretch.length;
    }

    /** Adds each place's ones to its counter. Sixteen places are counted by one addition, in the nibbles of a long. */
    private static void addOnes(long[] words, int length, long[] ones) {
        long[] bytes = new long[Byte.SIZE];
        for (int from = Kernels.CHOSEN.addOnes(words, length, ones); from < length; from += RUN * RUNS) {
            int to = Math.min(length, from + RUN * RUNS);
            for (int run = from; run < to; run += RUN) {
                addRun(words, run, Math.min(to, run + RUN), bytes);
            }
            for (int place = 0; place < Long.SIZE; place++) {
                ones[place] += bytes[place & 7] >>> (place & ~7) & 0xFF;
            }
            Arrays.fill(bytes, 0);
        }
    }

    private static void addRun(long[] words, int from, int to, long[] bytes) {
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        for (int i = from; i < to; i++) {
            first += words[i] & NIBBLE_ONES;
            second += words[i] >>> 1 & NIBBLE_ONES;
            third += words[i] >>> 2 & NIBBLE_ONES;
            fourth += words[i] >>> 3 & NIBBLE_ONES;
        }
        widen(first, bytes, 0);
        widen(second, bytes, 1);
        widen(third, bytes, 2);
        widen(fourth, bytes, 3);
    }

    private static void widen(long nibbles, long[] bytes, int place) {
        bytes[place] += nibbles & LOW_NIBBLES;
        bytes[place + 4] += nibbles >>> 4 & LOW_NIBBLES;
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        long[] ones = new long[wordBits];
        IntStream.range(0, Long.SIZE).forEach(place -> ones[place % wordBits] += counts[place]);
        long words = counts[Long.SIZE] * (Long.SIZE / wordBits);
        return Evidence.ofFairCoins(
                ones,
                0,
                wordBits,
                words,
                bit -> String.format(
                        Locale.ROOT,
                        "Bit %d of the %d-bit words is biased: it is 1 in %.4f%% of them.",
                        bit,
                        wordBits,
                        100.0 * (double) ones[bit] / (double) words));
    }
}
