package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;

/** Section 6.3.9: the next symbol is the one that has most often followed the last few, and of those the greatest. Each order has its own pass. */
record MarkovPredictor(int orders) {
    static final MarkovPredictor STANDARD = new MarkovPredictor(16);

    /** Each order counts at most so many different pairs of a context and its follower. */
    private static final int MOST_ENTRIES = 100_000;

    double of(Samples samples) {
        long[][] hits = new long[orders][];
        int[] contexts = new int[samples.areBinary() ? 0 : samples.length()];
        Arrays.setAll(contexts, i -> i == 0 ? PairNumbers.ABSENT : samples.at(i - 1));
        for (int order = 1; order <= orders; order++) {
            CurrentBudget.get().check();
            hits[order - 1] = samples.areBinary() ? ofBits(samples, order) : ofSymbols(samples, contexts);
        }
        return new Predictions(Scoreboard.follow(hits), samples.length() - 2, samples.kinds()).entropy();
    }

    private static long[] ofBits(Samples bits, int order) {
        long[] hits = new long[bits.blocks()];
        int[] counts = new int[2 << order];
        int entries = 0;
        int history = 0;
        for (int i = 0; i < bits.length(); i++) {
            int bit = bits.at(i);
            history = (history << 1 | bit) & (counts.length - 1);
            int own = counts[history];
            if (own > 0) {
                hits[i >> 6] |= (long) ((counts[history ^ 1] - own - bit) >>> 31) << i;
                counts[history] = own + 1;
            } else if (i >= order && entries < MOST_ENTRIES) {
                counts[history] = 1;
                entries++;
            }
        }
        return hits;
    }

    /** A context and its follower are a context of the next order, so their number replaces the context of the next place. */
    private static long[] ofSymbols(Samples samples, int[] contexts) {
        long[] hits = new long[samples.blocks()];
        PairNumbers pairs = new PairNumbers();
        int[] counts = new int[MOST_ENTRIES];
        // A context's best follower, with its count above it.
        long[] best = new long[MOST_ENTRIES];
        int pair = PairNumbers.ABSENT;
        for (int i = 0; i < samples.length(); i++) {
            int context = contexts[i];
            contexts[i] = pair;
            pair = PairNumbers.ABSENT;
            if (context != PairNumbers.ABSENT) {
                int symbol = samples.at(i);
                hits[i >> 6] |= (best[context] != 0 && (best[context] & 0xFF) == symbol ? 1L : 0) << i;
                pair = pairs.find(context, symbol);
                pair = pair == PairNumbers.ABSENT && pairs.size() < MOST_ENTRIES ? pairs.add(context, symbol) : pair;
                if (pair != PairNumbers.ABSENT) {
                    best[context] = Math.max(best[context], (long) ++counts[pair] << Byte.SIZE | symbol);
                }
            }
        }
        return hits;
    }
}
