package dev.wellspring.stats.battery.doubling;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * How many bits differ between words some way apart. A hash of a counter should change each bit with chance one half: Webster and
 * Tavares, "On the design of S-boxes" (1985).
 */
record Avalanche(int wordBits, int lag) implements StretchTest {
    @Override
    public String name() {
        return "avalanche(" + wordBits + ",lag-" + lag + ")";
    }

    @Override
    public int counters() {
        return wordBits + 1;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        if (wordBits == Long.SIZE) {
            for (int i = lag; i < stretch.length; i++) {
                counts[Long.bitCount(stretch.words[i] ^ stretch.words[i - lag])]++;
            }
            return;
        }
        int n = stretch.size(Lane.INTS);
        int[] values = stretch.values(Lane.INTS, n);
        for (int i = lag; i < n; i++) {
            counts[Integer.bitCount(values[i] ^ values[i - lag])]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        double[] chances = IntStream.rangeClosed(0, wordBits)
                .mapToDouble(BinomialDistribution.of(wordBits, 0.5)::probability)
                .toArray();
        return Evidence.ofClasses(
                counts,
                chances,
                () -> "The " + wordBits + "-bit words that are " + lag
                        + " apart differ in too few or too many bits, as with a counter that is mixed too little, or with related streams.");
    }
}
