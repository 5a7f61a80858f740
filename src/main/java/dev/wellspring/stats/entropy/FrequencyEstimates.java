package dev.wellspring.stats.entropy;

import java.util.Arrays;

/** The estimators that count single symbols or neighbours. */
final class FrequencyEstimates {
    private static final int MARKOV_LENGTH = 128;

    private FrequencyEstimates() {}

    /** Section 6.3.1. */
    static double mostCommonValue(Samples samples) {
        int[] counts = new int[samples.kinds()];
        for (int i = 0; i < samples.length(); i++) {
            counts[samples.at(i)]++;
        }
        return Confidence.bits(Confidence.upper(
                (double) Arrays.stream(counts).max().orElseThrow() / samples.length(), samples.length()));
    }

    /** Section 6.3.2. Bits repeat after two or three, so the mean time is 2 + 2p(1 - p), and the standard's equation is a quadratic. */
    static double collision(Samples bits) {
        long collisions = 0;
        long slow = 0;
        int at = 0;
        while (at + 2 < bits.length() || (at + 1 < bits.length() && bits.at(at) == bits.at(at + 1))) {
            int differ = bits.at(at) ^ bits.at(at + 1);
            collisions++;
            slow += differ;
            at += 2 + differ;
        }
        double share = (double) slow / (double) collisions;
        double lower = share - Confidence.Z * Math.sqrt(share * (1 - share) / (double) (collisions - 1));
        return Confidence.bits(0.5 + Math.sqrt(0.25 - Math.max(0, Math.min(0.5, lower)) / 2));
    }

    /** Section 6.3.3: the likeliest sequence of 128 bits under a first-order chain. It is constant or alternating, but for its ends. */
    static double markov(Samples bits) {
        int[] pairs = new int[4];
        for (int i = 1; i < bits.length(); i++) {
            pairs[2 * bits.at(i - 1) + bits.at(i)]++;
        }
        double ones = pairs[2] + pairs[3] + bits.at(bits.length() - 1);
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < 2; first++) {
            double start = Confidence.bits(first == 1 ? ones / bits.length() : 1 - ones / bits.length());
            double stay = step(pairs, first, first);
            double leave = step(pairs, first, 1 - first);
            double alternate = MARKOV_LENGTH / 2.0 * leave + (MARKOV_LENGTH / 2.0 - 1) * step(pairs, 1 - first, first);
            double moveOnce = leave + (MARKOV_LENGTH - 2) * step(pairs, 1 - first, 1 - first);
            least = Math.min(least, start + Math.min((MARKOV_LENGTH - 1) * stay, Math.min(alternate, moveOnce)));
        }
        return Math.min(1, least / MARKOV_LENGTH);
    }

    /** The surprise of one transition, in bits. */
    private static double step(int[] pairs, int from, int to) {
        return Confidence.bits((double) pairs[2 * from + to] / Math.max(1, pairs[2 * from] + pairs[2 * from + 1]));
    }
}
