package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;

/**
 * Section 6.3.10, LZ78Y: of the contexts in a dictionary that end here, the one whose best follower has the greatest count predicts it. A
 * tie goes to the longer context, and within a context to the greater symbol.
 */
record DictionaryPredictor(int longest) {
    static final DictionaryPredictor STANDARD = new DictionaryPredictor(16);

    private static final int MOST_CONTEXTS = 1 << 16;

    double of(Samples samples) {
        return new Predictions(
                        samples.areBinary() ? ofBits(samples) : ofSymbols(samples),
                        samples.length() - longest - 1,
                        samples.kinds())
                .entropy();
    }

    /** A context is its bits under a leading 1. It is in the dictionary if it has any count. */
    private long[] ofBits(Samples bits) {
        long[] hits = new long[bits.blocks()];
        int[] counts = new int[4 << longest];
        int room = MOST_CONTEXTS;
        int history = 0;
        for (int i = 0; i < bits.length(); i++) {
            history = history << 1 | bits.at(i);
            if (i >= longest) {
                hits[i >> 6] |= (predictedBit(counts, history) == bits.at(i) ? 1L : 0) << i;
                room = count(counts, history, room);
            }
        }
        return hits;
    }

    /** A context never has a greater count than its own ending has, so the search stops at the first that has less. */
    private int predictedBit(int[] counts, int history) {
        int most = 0;
        int predicted = -1;
        for (int lead = 4; lead < counts.length; lead *= 2) {
            int zero = lead | history & (lead - 2);
            int count = Math.max(counts[zero], counts[zero + 1]);
            if (count > 0 && count < most) {
                break;
            }
            if (count > 0) {
                most = count;
                predicted = (counts[zero + 1] - counts[zero]) >>> 31 ^ 1;
            }
        }
        return predicted;
    }

    /** Longer contexts are admitted first. Returns the room that is left. */
    private static int count(int[] counts, int history, int room) {
        int left = room;
        for (int lead = counts.length / 2; lead >= 4; lead /= 2) {
            int pair = lead | history & (lead - 1);
            int known = -(counts[pair] | counts[pair ^ 1]) >>> 31;
            if (left > 0 && known == 0) {
                left--;
                known = 1;
            }
            counts[pair] += known;
        }
        return left;
    }

    /** Contexts are the nodes of a tree, in which each step goes one symbol further back. */
    private long[] ofSymbols(Samples samples) {
        long[] hits = new long[samples.blocks()];
        PairNumbers tree = new PairNumbers();
        PairNumbers followers = new PairNumbers();
        int[] counts = new int[1 << 10];
        // A context's best follower, with its count above it; 0 if it is not in the dictionary.
        long[] best = new long[MOST_CONTEXTS + longest + 1];
        int[] path = new int[longest + 1];
        int room = MOST_CONTEXTS;
        for (int i = longest; i < samples.length(); i++) {
            CurrentBudget.step();
            int symbol = samples.at(i);
            long predicted = 0;
            for (int depth = walk(tree, samples, i, path, room > 0); depth > 0; depth--) {
                int context = path[depth];
                predicted = best[context] >>> Byte.SIZE > predicted >>> Byte.SIZE ? best[context] : predicted;
                if (best[context] != 0 || room > 0) {
                    room -= best[context] == 0 ? 1 : 0;
                    int pair = followers.find(context, symbol);
                    pair = pair == PairNumbers.ABSENT ? followers.add(context, symbol) : pair;
                    counts = pair < counts.length ? counts : grown(counts);
                    best[context] = Math.max(best[context], (long) ++counts[pair] << Byte.SIZE | symbol);
                }
            }
            hits[i >> 6] |= (predicted != 0 && (predicted & 0xFF) == symbol ? 1L : 0) << i;
        }
        return hits;
    }

    /** Charges for the table of their numbers too. */
    private static int[] grown(int[] counts) {
        CurrentBudget.get().reserve(28L * counts.length);
        return Arrays.copyOf(counts, 2 * counts.length);
    }

    /** Writes the contexts that end before a place into the path, by length, and returns the greatest length. The root is 0. */
    private int walk(PairNumbers tree, Samples samples, int place, int[] path, boolean mayGrow) {
        for (int depth = 1; depth <= longest; depth++) {
            int symbol = samples.at(place - depth);
            int node = tree.find(path[depth - 1], symbol);
            if (node == PairNumbers.ABSENT && !mayGrow) {
                return depth - 1;
            }
            path[depth] = 1 + (node == PairNumbers.ABSENT ? tree.add(path[depth - 1], symbol) : node);
        }
        return longest;
    }
}
