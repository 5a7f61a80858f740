package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.spec.Arguments;
import java.util.Arrays;

/** The number of phrases in the parsing of Ziv and Lempel, IEEE Transactions on Information Theory 24 (1978). */
final class LempelZiv {
    private static final int LEAST_K = 16;

    static final CrushFamily FAMILY = new CrushFamily(
            "lempel-ziv",
            "How many phrases it takes to compress 2^k bits.",
            LempelZiv::trial,
            REPEATS,
            size("k", "The sequence has 2^k bits.", LEAST_K, 28, 16),
            R,
            S);

    /** TestU01's estimates, by k. */
    private static final double[] MEANS = {
        6041.5, 11171.5, 20761.8, 38760.4, 72654, 136677, 257949, 488257, 926658, 1762965, 3361490, 6422497, 12293930
    };

    private static final double[] SPREADS = {
        3.36, 4.2, 5.4, 6.8, 9.1, 10.9, 14.7, 19.1, 25.2, 33.5, 44.546, 58.194, 75.513
    };

    private final long[] bits;
    private final int size;

    /** A phrase of up to this many bits has a bit of its own in {@link #shortOnes}: that of its value after a leading 1. */
    private final int depth;

    private final long[] shortOnes;

    /** The hashes of longer phrases, which good generators seldom make. The table grows to stay half empty. */
    private long[] longOnes = new long[1 << 10];

    private int longCount;

    private LempelZiv(long[] bits, int k) {
        this.bits = bits;
        size = 1 << k;
        depth = k - 1;
        shortOnes = new long[size / Long.SIZE];
    }

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        int k = arguments.integer("k");
        int each = Packing.words(1 << k, field);
        return PreparedTest.of(
                2L << k,
                (double) repeats * each,
                words -> NullDistributions.normal(
                        "LempelZiv",
                        repeats,
                        () -> (new LempelZiv(Packing.all(words, field, each), k).phrases() - MEANS[k - LEAST_K])
                                / SPREADS[k - LEAST_K]));
    }

    private int phrases() {
        int phrases = 0;
        int guess = 1;
        for (int at = 0; at < size; phrases++) {
            long window = Packing.window(bits, at);
            int most = Math.min(depth, size - at);
            // Every prefix of a phrase is one too, so the search may start from the last length, and go either way.
            int length = Math.min(guess, most);
            while (length > 1 && !isKnown(node(window, length - 1))) {
                length--;
            }
            while (length <= most && isKnown(node(window, length))) {
                length++;
            }
            guess = length;
            if (length <= most) {
                shortOnes[node(window, length) >>> 6] |= 1L << node(window, length);
            } else if (most < depth) {
                return phrases + (isKnown(2 * node(window, most)) || isKnown(2 * node(window, most) + 1) ? 1 : 0);
            } else {
                length = addLong(at, node(window, depth));
            }
            if (length == 0) {
                return phrases;
            }
            at += length;
        }
        return phrases;
    }

    /** Returns the new phrase's length. At the end of the bits it is those that are left if they begin a phrase, or else 0. */
    private int addLong(int at, long prefix) {
        long hash = prefix;
        for (int length = depth; at + length < size; length++) {
            hash = extended(hash, Packing.window(bits, at + length) >>> 63);
            if (longOnes[slot(hash)] == 0) {
                longOnes[slot(hash)] = hash;
                growIfHalfFull();
                return length + 1;
            }
        }
        return longOnes[slot(extended(hash, 0))] != 0 || longOnes[slot(extended(hash, 1))] != 0 ? size - at : 0;
    }

    private static long extended(long hash, long bit) {
        return SplitMix64.mix(hash + (bit + 1) * SplitMix64.GAMMA) | Long.MIN_VALUE;
    }

    /** Where the hash is, or else where it belongs. */
    private int slot(long hash) {
        int slot = (int) hash & (longOnes.length - 1);
        while (longOnes[slot] != 0 && longOnes[slot] != hash) {
            slot = (slot + 1) & (longOnes.length - 1);
        }
        return slot;
    }

    private void growIfHalfFull() {
        if (++longCount > longOnes.length / 2) {
            long[] old = longOnes;
            longOnes = new long[2 * old.length];
            Arrays.stream(old).filter(hash -> hash != 0).forEach(hash -> longOnes[slot(hash)] = hash);
        }
    }

    private static int node(long window, int length) {
        return (1 << length) | (int) (window >>> -length);
    }

    private boolean isKnown(int node) {
        return ((shortOnes[node >>> 6] >>> node) & 1) != 0;
    }
}
