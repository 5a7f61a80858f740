package dev.wellspring.stats.battery.doubling;

import java.util.Optional;

/**
 * The same 64 bits twice, as from a stale buffer or a short cycle. Every word is compared with a recent one that has the same low
 * bits. One word in 64 is remembered for the whole stretch or the whole opening, as the distinguished points of Quisquater and Delescaille, "How easy is
 * collision search" (1989).
 *
 * @param halfSteps whether to look for a repeat at an odd number of 32-bit words too
 */
record RepeatedWords(boolean halfSteps) implements StretchTest {
    private static final int TABLE_BITS = 12;
    private static final int FAR_BITS = 15;
    private static final int DISTINGUISHED_BITS = 6;

    private static final int REPEATS = 0;
    private static final int WORDS = 1;

    @Override
    public String name() {
        return "repeated-words";
    }

    @Override
    public int counters() {
        return 2;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        long[] near = new long[1 << TABLE_BITS];
        long[] far = stretch.remembered(1 << FAR_BITS);
        long[] words = stretch.words;
        int repeats = 0;
        for (int i = 0; i < stretch.length - 1; i++) {
            long word = words[i];
            int slot = (int) word & (near.length - 1);
            if (near[slot] == word) {
                repeats++;
            } else if (word >>> -DISTINGUISHED_BITS == 0 && wasThere(far, word)) {
                repeats++;
            }
            near[slot] = word;
            long straddling = word >>> Integer.SIZE | words[i + 1] << Integer.SIZE;
            if (halfSteps && straddling >>> -DISTINGUISHED_BITS == 0 && wasThere(far, straddling)) {
                repeats++;
            }
        }
        counts[REPEATS] += repeats;
        counts[WORDS] += stretch.length;
    }

    private static boolean wasThere(long[] table, long word) {
        int slot = (int) word & (table.length - 1);
        long before = table[slot];
        table[slot] = word;
        return before == word;
    }

    /** Words in one slot agree in the bits that chose it, so only the others are left to chance. */
    @Override
    public Optional<Evidence> judge(long[] counts) {
        double chance = Math.scalb(1.0, TABLE_BITS - Long.SIZE) + 2 * Math.scalb(1.0, FAR_BITS - Long.SIZE);
        return Evidence.ofHits(
                counts[REPEATS],
                counts[WORDS],
                chance,
                () -> "The same 64 bits came again at least " + counts[REPEATS]
                        + " times, where chance would all but never repeat them. A buffer is served twice, or the cycle is short.");
    }
}
