package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;

/** Maurer, "A universal statistical test for random bit generators", Journal of Cryptology 5 (1992), on values of 15 bits. */
final class AppearanceSpacings {
    private static final int BITS = 15;

    static final CrushFamily FAMILY = new CrushFamily(
            "appearance-spacings",
            "Maurer's test: how long ago each value of 15 bits last appeared.",
            AppearanceSpacings::trial,
            REPEATS,
            size("q", "Values that only start the table.", 10 << BITS, MAX_COUNT, 400_000),
            size("k", "Values that are tested.", 1, MAX_COUNT, 400_000),
            R,
            S);

    /** This many spacings are multiplied before each logarithm is taken; their product cannot overflow. */
    private static final int FACTORS = 16;

    private final long[] lastSeen = new long[1 << BITS];
    private final int[] values = new int[2 * Words.BLOCK];
    private long position;
    private double logarithms;

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long q = arguments.whole("q");
        long k = arguments.whole("k");
        boolean halves = field.s() == 2 * BITS;
        require(
                field.s() <= BITS || (halves && q % 2 == 0 && k % 2 == 0),
                "s",
                "must be at most 15, or 30 with q and k even.");
        double spread = Math.sqrt((0.3915202 + 0.3595571 * (1 << BITS) / (double) k) * 3.41943 / (double) k);
        double wordsEach = halves ? 0.5 : Packing.words(BITS, field);
        return PreparedTest.of(
                0,
                (double) repeats * (double) (q + k) * wordsEach,
                words -> NullDistributions.normal("AppearanceSpacings", repeats, () -> {
                    AppearanceSpacings test = new AppearanceSpacings();
                    test.read(words, field, q);
                    test.logarithms = 0;
                    test.read(words, field, k);
                    return (test.logarithms / Math.log(2) / (double) k - 14.1674884) / spread;
                }));
    }

    private void read(Words words, BitField field, long count) {
        int s = field.s();
        if (s == 2 * BITS) {
            words.forEach(field, count / 2, 1, (pairs, n) -> {
                for (int i = 0; i < n; i++) {
                    values[2 * i] = pairs[i] & (lastSeen.length - 1);
                    values[2 * i + 1] = pairs[i] >>> BITS;
                }
                add(2 * n);
            });
            return;
        }
        int each = Packing.words(BITS, field);
        words.forEach(field, count, each, (parts, n) -> {
            for (int i = 0; i < n; i++) {
                values[i] = (int) (Packing.join(parts, i * each, each, s) >>> (each * s - BITS));
            }
            add(n);
        });
    }

    private void add(int count) {
        double sum = 0;
        for (int from = 0; from < count; from += FACTORS) {
            double product = 1;
            for (int i = from; i < Math.min(count, from + FACTORS); i++) {
                product *= (double) (position + i - lastSeen[values[i]]);
                lastSeen[values[i]] = position + i;
            }
            sum += Math.log(product);
        }
        position += count;
        logarithms += sum;
    }
}
