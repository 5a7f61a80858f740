package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The lengths of the runs of zeros and of ones. Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, 5.4.4. */
final class BitRuns {
    static final CrushFamily FAMILY = new CrushFamily(
            "run-of-bits",
            "The lengths of runs of equal bits, and the bits that n runs of ones take.",
            BitRuns::trial,
            REPEATS,
            size("n", "How many runs of ones.", 20, MAX_COUNT, 10_000),
            R,
            S);

    private static final String LENGTHS = "Run of bits lengths";
    private static final String TOTAL = "Run of bits total";

    /** Few words have a longer run. Always making so many passes lets the processor predict the end of the loop. */
    private static final int USUAL_LONGEST = 9;

    /** By bit, how many finished runs are longer than each length from 0. */
    private final long[][] longer = new long[2][Long.SIZE + 1];

    /** By bit and length, the runs that reach into a word from the one before. They join {@link #longer} after each block. */
    private final long[][] straddling = new long[2][Long.SIZE + 1];
    /** The unfinished run. */
    private int bit;

    private long length;
    private long bits;

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        int classes = Long.SIZE - Long.numberOfLeadingZeros(n / 10);
        return new PreparedTest(2, 0, 4.0 * (double) repeats * (double) n / field.s(), words -> {
            double chiSquare = 0;
            double z = 0;
            for (long i = 0; i < repeats; i++) {
                BitRuns runs = new BitRuns();
                if (!runs.read(words, field, n)) {
                    return Stream.of(LENGTHS, TOTAL)
                            .map(name -> NullDistributions.stopped(name, "The runs are far too long."))
                            .toList();
                }
                chiSquare += runs.statistic((double) n, classes);
                // The true variance is half of TestU01's.
                z += (double) (runs.bits - 4 * n) / Math.sqrt(8.0 * (double) n);
            }
            double sum = z;
            return List.of(
                    NullDistributions.chiSquare(LENGTHS, chiSquare, 2.0 * (double) repeats * (classes - 1)),
                    Outcome.twoSided(TOTAL, sum, Gaussian.cdf(-sum / Math.sqrt((double) repeats))));
        });
    }

    /** Reads up to the word in which the n-th run of ones begins. Returns false if that takes too many bits. */
    private boolean read(Words words, BitField field, long n) {
        int s = field.s();
        int[] values = new int[Words.BLOCK];
        long[] packed = Packing.newBlock((long) Words.BLOCK * s);
        for (long missing = n; missing > 0; missing = n - longer[1][0] - bit) {
            if (length >= n || bits > 8 * n + 1000) {
                return false;
            }
            // Read too few words to reach the last run, or else a single word, so that none is read past it.
            int count = (int) Math.max(1, Math.min(Words.BLOCK, (missing - 1) / ((s + 1) / 2)));
            words.read(field, values, count);
            Packing.pack(values, 0, count, s, packed);
            for (int word = 0; word * Long.SIZE < count * s; word++) {
                add(packed[word], Math.min(Long.SIZE, count * s - word * Long.SIZE));
            }
            addStraddling();
        }
        return true;
    }

    private void addStraddling() {
        for (int value = 0; value < 2; value++) {
            long runs = 0;
            for (int size = Long.SIZE; size > 0; size--) {
                runs += straddling[value][size];
                longer[value][size - 1] += runs;
            }
            Arrays.fill(straddling[value], 0);
        }
    }

    private void add(long word, int size) {
        bits += size;
        int head = Long.numberOfLeadingZeros(word ^ -bit);
        if (head >= size) {
            length += size;
            return;
        }
        straddling[bit][(int) Math.min(length + head, Long.SIZE)]++;
        long last = word >>> -size;
        bit = (int) last & 1;
        length = Math.min(size - head, Long.numberOfTrailingZeros(last ^ -bit));
        long inner = Packing.leading(size - length) & ~Packing.leading(head);
        // Each pass shortens every run by one bit, and counts the runs that remain.
        long zeros = ~word & inner;
        long ones = word & inner;
        long[] longerZeros = longer[0];
        long[] longerOnes = longer[1];
        for (int worn = 0; worn < USUAL_LONGEST || (zeros | ones) != 0; worn++) {
            long fewerZeros = zeros & (zeros << 1);
            long fewerOnes = ones & (ones << 1);
            longerZeros[worn] += Long.bitCount(zeros ^ fewerZeros);
            longerOnes[worn] += Long.bitCount(ones ^ fewerOnes);
            zeros = fewerZeros;
            ones = fewerOnes;
        }
    }

    private double statistic(double n, int classes) {
        double sum = 0;
        for (long[] counts : longer) {
            for (int j = 1; j <= classes; j++) {
                double chance = Math.scalb(1.0, -Math.min(j, classes - 1));
                double excess = (double) (counts[j - 1] - (j < classes ? counts[j] : 0)) - n * chance;
                sum += excess * excess / (n * chance * (1 - chance));
            }
        }
        return sum;
    }
}
