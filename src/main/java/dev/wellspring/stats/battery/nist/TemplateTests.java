package dev.wellspring.stats.battery.nist;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tests that count nine-bit patterns. SP 800-22, sections 2.7 and 2.8. */
final class TemplateTests {
    private static final int WIDTH = 9;
    private static final int PATTERNS = 1 << WIDTH;
    private static final int BLOCKS = 8;
    private static final int OVERLAPPING_BLOCK = 1032;

    /** The 148 patterns that cannot overlap themselves, so that a plain count of windows is the test's count. */
    private static final int[] TEMPLATES = IntStream.range(0, PATTERNS)
            .filter(pattern ->
                    IntStream.range(1, WIDTH).noneMatch(k -> pattern >>> WIDTH - k == (pattern & (1 << k) - 1)))
            .toArray();

    private TemplateTests() {}

    static List<Outcome> nonOverlapping(Bits bits) {
        String[] names = Arrays.stream(TEMPLATES)
                .mapToObj(template -> "non-overlapping-template "
                        + Integer.toBinaryString(PATTERNS | template).substring(1))
                .toArray(String[]::new);
        int least = BLOCKS * (5 * PATTERNS + WIDTH - 1);
        if (bits.length() < least) {
            return NistSts.tooShort(least, names);
        }
        int block = bits.length() / BLOCKS;
        int places = block - WIDTH + 1;
        double mean = (double) places / PATTERNS;
        double variance = block * (1.0 / PATTERNS - (2.0 * WIDTH - 1) / PATTERNS / PATTERNS);
        List<int[]> counts = IntStream.range(0, BLOCKS)
                .mapToObj(i -> bits.patterns(i * block, places, WIDTH))
                .toList();
        double[] means = DoubleStream.generate(() -> mean).limit(BLOCKS).toArray();
        return IntStream.range(0, TEMPLATES.length)
                .mapToObj(i -> {
                    ChiSquareClasses found = new ChiSquareClasses(
                            counts.stream()
                                    .mapToLong(inBlock -> inBlock[TEMPLATES[i]])
                                    .toArray(),
                            means);
                    return NistSts.chiSquare(names[i], found.statistic() * mean / variance, BLOCKS)
                            .confirmedBy(PValues.chiSquare(found.deviance() * mean / variance, BLOCKS));
                })
                .toList();
    }

    static List<Outcome> overlapping(Bits bits) {
        int least = 72 * OVERLAPPING_BLOCK;
        if (bits.length() < least) {
            return NistSts.tooShort(least, "overlapping-template");
        }
        long[] counts = new long[6];
        for (int start = 0; start + OVERLAPPING_BLOCK <= bits.length(); start += OVERLAPPING_BLOCK) {
            counts[Math.min(5, bits.patterns(start, OVERLAPPING_BLOCK - WIDTH + 1, WIDTH)[PATTERNS - 1])]++;
        }
        // The program uses the Polya-Aeppli approximation with eta = 1, not the corrected probabilities in the text.
        double[] probabilities = DoubleStream.of(1, 1.0 / 2, 3.0 / 8, 13.0 / 48, 73.0 / 384, 0)
                .map(term -> term / Math.E)
                .toArray();
        probabilities[5] = 1 - Arrays.stream(probabilities).sum();
        return List.of(NistSts.chiSquare("overlapping-template", counts, probabilities));
    }
}
