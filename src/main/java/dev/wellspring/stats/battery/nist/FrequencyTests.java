package dev.wellspring.stats.battery.nist;

import dev.wellspring.stats.battery.Outcome;
import java.util.List;
import java.util.stream.IntStream;

/** SP 800-22, sections 2.1 to 2.4. */
final class FrequencyTests {
    private static final int BLOCK = 128;

    private FrequencyTests() {}

    static List<Outcome> frequency(Bits bits) {
        int n = bits.length();
        return List.of(NistSts.normal("frequency", Math.abs(2.0 * bits.ones(0, n) - n) / Math.sqrt(n)));
    }

    static List<Outcome> blockFrequency(Bits bits) {
        int blocks = bits.length() / BLOCK;
        if (blocks == 0) {
            return NistSts.tooShort(BLOCK, "block-frequency");
        }
        double sum = IntStream.range(0, blocks)
                .mapToDouble(i -> 2 * bits.ones(i * BLOCK, BLOCK) - BLOCK)
                .map(excess -> excess * excess)
                .sum();
        return List.of(NistSts.chiSquare("block-frequency", sum / BLOCK, blocks));
    }

    static List<Outcome> runs(Bits bits) {
        int n = bits.length();
        double share = (double) bits.ones(0, n) / n;
        if (Math.abs(share - 0.5) > 2 / Math.sqrt(n)) {
            // NIST's program reports a p-value of 0, but this happens to good data once in 16,000 runs.
            return List.of(new Outcome(
                    "runs",
                    Double.NaN,
                    0,
                    frequency(bits).get(0).pValue(),
                    "The share of ones is too far from 1/2 for runs to be counted."));
        }
        int runs = 1;
        for (int at = 0; at < n - 1; at += 64) {
            int count = Math.min(64, n - 1 - at);
            runs += Long.bitCount(bits.window(at, count) ^ bits.window(at + 1, count));
        }
        double spread = 2 * share * (1 - share);
        return List.of(NistSts.normal("runs", (runs - n * spread) / (spread * Math.sqrt(n))));
    }

    static List<Outcome> longestRun(Bits bits) {
        if (bits.length() < 128) {
            return NistSts.tooShort(128, "longest-run");
        }
        if (bits.length() < 6272) {
            return longestRun(bits, 8, 1, 0.21484375, 0.3671875, 0.23046875, 0.1875);
        }
        // The four-place probabilities for long blocks are inexact, but they match NIST's program.
        return bits.length() < 750_000
                ? longestRun(bits, 128, 4, 0.1174035788, 0.242955959, 0.249363483, 0.17517706, 0.102701071, 0.112398847)
                : longestRun(bits, 10_000, 10, 0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727);
    }

    private static List<Outcome> longestRun(Bits bits, int block, int firstClass, double... probabilities) {
        long[] counts = new long[probabilities.length];
        for (int start = 0; start + block <= bits.length(); start += block) {
            int longest = 0;
            for (int at = start, run = 0; at < start + block; at++) {
                run = (run + 1) * bits.bit(at);
                longest = Math.max(longest, run);
            }
            counts[Math.max(0, Math.min(counts.length - 1, longest - firstClass))]++;
        }
        return List.of(NistSts.chiSquare("longest-run", counts, probabilities));
    }
}
