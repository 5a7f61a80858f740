package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;

/**
 * For each length up to the longest that repeats: how often the commonest tuple occurs, and how many pairs of places hold equal tuples.
 * All lengths come from one pass over the sorted suffixes, so constant and periodic data take no longer than any other: Abouelhoda, Kurtz
 * and Ohlebusch, "Replacing suffix trees with enhanced suffix arrays" (2004).
 */
record Repeats(int longest, int[] mostCommon, long[] pairs) {
    static Repeats in(Samples samples) {
        int[] text = new int[samples.length()];
        Arrays.setAll(text, samples::at);
        int[] shared = SuffixArray.of(text, samples.kinds());
        replaceBySharedLengths(shared, samples.symbols(), text);
        int longest = Arrays.stream(shared).max().orElseThrow();
        CurrentBudget.get().reserve(20L * longest);
        Repeats repeats = new Repeats(longest, new int[longest + 2], new long[longest + 2]);
        repeats.addGroups(shared);
        return repeats;
    }

    /**
     * Turns the order into the length that each suffix shares with the one before it: Kärkkäinen, Manzini and Puglisi, "Permuted
     * longest-common-prefix array" (2009).
     */
    private static void replaceBySharedLengths(int[] order, byte[] symbols, int[] byPlace) {
        int n = order.length;
        for (int rank = 0; rank < n; rank++) {
            byPlace[order[rank]] = rank == 0 ? n : order[rank - 1];
        }
        for (int place = 0, length = 0; place < n; place++) {
            int other = byPlace[place];
            int most = n - Math.max(place, other);
            length = Math.min(length, most);
            while (length < most && symbols[place + length] == symbols[other + length]) {
                length++;
            }
            byPlace[place] = length;
            length = Math.max(0, length - 1);
        }
        for (int rank = 0; rank < n; rank++) {
            order[rank] = byPlace[order[rank]];
        }
    }

    /** A run of suffixes that share a prefix is a group of equal tuples, for each length above that of the run round it. */
    private void addGroups(int[] shared) {
        int[] lengths = new int[longest + 1];
        int[] starts = new int[longest + 1];
        int open = 0;
        for (int rank = 1; rank <= shared.length; rank++) {
            int length = rank < shared.length ? shared[rank] : 0;
            int start = rank - 1;
            for (; lengths[open] > length; open--) {
                start = starts[open];
                long size = (long) rank - start;
                mostCommon[lengths[open]] = (int) Math.max(mostCommon[lengths[open]], size);
                pairs[lengths[open]] += size * (size - 1) / 2;
                pairs[Math.max(length, lengths[open - 1])] -= size * (size - 1) / 2;
            }
            if (lengths[open] < length) {
                lengths[++open] = length;
                starts[open] = start;
            }
        }
        for (int length = longest - 1; length > 0; length--) {
            mostCommon[length] = Math.max(mostCommon[length], mostCommon[length + 1]);
            pairs[length] += pairs[length + 1];
        }
    }
}
