package dev.wellspring.stats.battery.nist;

import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests of how evenly patterns recur. SP 800-22, sections 2.9, 2.11 and 2.12. */
final class EntropyTests {
    private static final int ENTROPY_WIDTH = 10;
    private static final int SERIAL_WIDTH = 16;

    /** For Maurer's test with blocks of 6 bits and up: the least length, and the mean and variance of a block's term. */
    private static final double[][] UNIVERSAL = {
        {387_840, 5.2177052, 2.954},
        {904_960, 6.1962507, 3.125},
        {2_068_480, 7.1836656, 3.238},
        {4_654_080, 8.1764248, 3.311},
        {10_342_400, 9.1723243, 3.356},
        {22_753_280, 10.170032, 3.384},
        {49_643_520, 11.168765, 3.401}
    };

    private EntropyTests() {}

    static List<Outcome> universal(Bits bits) {
        int row = (int) Arrays.stream(UNIVERSAL)
                        .filter(each -> bits.length() >= each[0])
                        .count()
                - 1;
        if (row < 0) {
            return NistSts.tooShort((int) UNIVERSAL[0][0], "universal");
        }
        int width = 6 + row;
        int initial = 10 << width;
        int blocks = bits.length() / width;
        int[] lastSeen = new int[1 << width];
        double sum = 0;
        for (int i = 1; i <= blocks; i++) {
            int pattern = (int) bits.window((i - 1) * width, width);
            sum += i > initial ? Math.log(i - lastSeen[pattern]) : 0;
            lastSeen[pattern] = i;
        }
        int tested = blocks - initial;
        double c = 0.7 - 0.8 / width + (4 + 32.0 / width) * Math.pow(tested, -3.0 / width) / 15;
        return List.of(NistSts.normal(
                "universal",
                (sum / Math.log(2) / tested - UNIVERSAL[row][1]) / (c * Math.sqrt(UNIVERSAL[row][2] / tested))));
    }

    static List<Outcome> approximateEntropy(Bits bits) {
        int n = bits.length();
        if (n < 1 << ENTROPY_WIDTH + 6) {
            return NistSts.tooShort(1 << ENTROPY_WIDTH + 6, "approximate-entropy");
        }
        int[] longer = cyclicPatterns(bits, ENTROPY_WIDTH + 1);
        double statistic = 2.0 * n * (Math.log(2) - (phi(shorten(longer), n) - phi(longer, n)));
        return List.of(NistSts.chiSquare("approximate-entropy", statistic, 1 << ENTROPY_WIDTH));
    }

    static List<Outcome> serial(Bits bits) {
        int n = bits.length();
        if (n < 1 << SERIAL_WIDTH + 3) {
            return NistSts.tooShort(1 << SERIAL_WIDTH + 3, "serial 1", "serial 2");
        }
        double[] psi = Stream.iterate(cyclicPatterns(bits, SERIAL_WIDTH), EntropyTests::shorten)
                .limit(3)
                .mapToDouble(counts -> Arrays.stream(counts)
                                        .mapToDouble(count -> (double) count * count)
                                        .sum()
                                * counts.length
                                / n
                        - n)
                .toArray();
        return List.of(
                NistSts.chiSquare("serial 1", psi[0] - psi[1], 1 << SERIAL_WIDTH - 1),
                NistSts.chiSquare("serial 2", psi[0] - 2 * psi[1] + psi[2], 1 << SERIAL_WIDTH - 2));
    }

    /** The last windows wrap round to the start. */
    private static int[] cyclicPatterns(Bits bits, int width) {
        int n = bits.length();
        int[] counts = bits.patterns(0, n - width + 1, width);
        for (int wrapped = 1; wrapped < width; wrapped++) {
            counts[(int) (bits.window(n - width + wrapped, width - wrapped) << wrapped | bits.window(0, wrapped))]++;
        }
        return counts;
    }

    /** The counts of patterns one bit shorter. */
    private static int[] shorten(int[] counts) {
        return IntStream.range(0, counts.length / 2)
                .map(pattern -> counts[2 * pattern] + counts[2 * pattern + 1])
                .toArray();
    }

    private static double phi(int[] counts, int n) {
        return Arrays.stream(counts)
                        .filter(count -> count > 0)
                        .mapToDouble(count -> count * Math.log((double) count / n))
                        .sum()
                / n;
    }
}
