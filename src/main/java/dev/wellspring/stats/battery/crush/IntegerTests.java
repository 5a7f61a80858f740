package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.Arrays;

/** Tests of arithmetic on integers. */
final class IntegerTests {
    /** Savir, "A new empirical test for the quality of random integer generators", IEEE Transactions on Computers 32 (1983). */
    static final CrushFamily SAVIR = new CrushFamily(
            "savir",
            "Where 30 draws end, each uniform up to the one before.",
            IntegerTests::savir,
            REPEATS,
            size("n", "How many chains.", 1, MAX_COUNT, 50_000),
            R);

    /** Marsaglia and Tsang, "Some difficult-to-pass tests of randomness", Journal of Statistical Software 7 (2002). */
    static final CrushFamily GCD = new CrushFamily(
            "gcd",
            "The greatest common divisors of pairs.",
            IntegerTests::gcd,
            REPEATS,
            size("n", "How many pairs.", 30, MAX_COUNT, 10_000),
            R,
            S);

    private static final int START = 1 << 20;
    private static final int DRAWS = 30;

    /** The last end of a chain with a probability above 1e-15. */
    private static final int LAST_END = 3437;

    private static final int MOST_DISCARDS = 1000;

    /** The number of pairs of Euclidean steps. With least absolute remainders, 32-bit numbers need at most 27 steps. */
    private static final int DOUBLE_STEPS = 14;

    /** Added to a divisor, so that one of 0 leaves the other number as it is. */
    private static final double TINY = 1e-200;

    private IntegerTests() {}

    /** The probability of each end of a chain in Savir's test, computed on first use. */
    private static final class Ends {
        static final double[] PROBABILITIES = probabilities();

        private static double[] probabilities() {
            double[] chances = new double[START + 1];
            chances[START] = 1;
            for (int draw = 0; draw < DRAWS; draw++) {
                double sum = 0;
                for (int j = START; j > 0; j--) {
                    sum += chances[j] / j;
                    chances[j] = sum;
                }
            }
            return Arrays.copyOf(chances, LAST_END + 1);
        }
    }

    private static PreparedTest savir(Arguments arguments) {
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        BitField field = BitField.fraction(arguments);
        Frequencies frequencies = new Frequencies(n, LAST_END, j -> Ends.PROBABILITIES[j]);
        return PreparedTest.of(
                0,
                (double) repeats * (double) n * DRAWS,
                words -> frequencies.test(
                        "Savir2",
                        repeats,
                        counts ->
                                words.forEach(field, n, DRAWS, (values, chains) -> countEnds(values, chains, counts))));
    }

    /** Each draw waits for the one before, so the chains go side by side. */
    private static void countEnds(int[] values, int chains, long[] counts) {
        int[] ends = new int[chains];
        Arrays.fill(ends, START);
        for (int draw = 0; draw < DRAWS; draw++) {
            for (int chain = 0; chain < chains; chain++) {
                ends[chain] = 1
                        + (int) ((ends[chain] * Integer.toUnsignedLong(values[chain * DRAWS + draw])) >>> Integer.SIZE);
            }
        }
        for (int end : ends) {
            counts[Math.min(end, LAST_END)]++;
        }
    }

    private static PreparedTest gcd(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        require((double) n <= Math.pow(2, 1.5 * field.s()), "n", "must be at most 2^(1.5 s).");
        double coprime = 6 / (Math.PI * Math.PI) * (double) n;
        double[] expected = new double[(int) (1 + Math.sqrt(coprime / NullDistributions.LEAST_EXPECTED))];
        Arrays.setAll(expected, i -> i < expected.length - 1 ? coprime / ((i + 1.0) * (i + 1.0)) : 0);
        expected[expected.length - 1] = (double) n - Arrays.stream(expected).sum();
        return PreparedTest.of(16L * expected.length, 2.0 * (double) repeats * (double) n, words -> {
            double sum = 0;
            for (long i = 0; i < repeats; i++) {
                long[] counts = new long[expected.length];
                if (!countDivisors(words, field, n, counts)) {
                    return NullDistributions.stopped("GCD", MOST_DISCARDS + " pairs in a row held a 0.");
                }
                sum += new ChiSquareClasses(counts, expected).statistic();
            }
            return NullDistributions.chiSquare("GCD", sum, (double) repeats * (expected.length - 1));
        });
    }

    private static boolean countDivisors(Words words, BitField field, long n, long[] counts) {
        int[] values = new int[Words.BLOCK];
        double[] a = new double[Words.BLOCK / 2];
        double[] b = new double[Words.BLOCK / 2];
        int discards = 0;
        for (long left = n; left > 0 && discards < MOST_DISCARDS; ) {
            int pairs = (int) Math.min(a.length, left);
            words.read(field, values, 2 * pairs);
            int kept = 0;
            for (int i = 0; i < pairs; i++) {
                a[kept] = (double) Integer.toUnsignedLong(values[2 * i]);
                b[kept] = (double) Integer.toUnsignedLong(values[2 * i + 1]);
                boolean discarded = values[2 * i] == 0 || values[2 * i + 1] == 0;
                discards = discarded ? discards + 1 : 0;
                kept += discarded ? 0 : 1;
            }
            for (int step = 0; step < DOUBLE_STEPS; step++) {
                reduce(a, b, kept);
                reduce(b, a, kept);
            }
            for (int i = 0; i < kept; i++) {
                counts[(int) Math.min((long) (a[i] + b[i]), counts.length) - 1]++;
            }
            left -= kept;
        }
        return discards < MOST_DISCARDS;
    }

    /** One of Euclid's steps on every pair. In doubles it is exact, and C2 vectorises it. */
    private static void reduce(double[] dividends, double[] divisors, int count) {
        for (int i = 0; i < count; i++) {
            dividends[i] = Math.abs(dividends[i] - divisors[i] * Math.rint(dividends[i] / (divisors[i] + TINY)));
        }
    }
}
