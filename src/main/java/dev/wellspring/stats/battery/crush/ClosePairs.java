package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.battery.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** L'Ecuyer, Cordeau and Simard, "Close-point spatial tests and their application to random number generators", Operations Research 48 (2000). */
final class ClosePairs {
    static final CrushFamily DISTANCES = new CrushFamily(
            "close-pairs",
            "The least distances among n points on a torus, as a Poisson process.",
            ClosePairs::distances,
            REPEATS.within(1, 1000).withExample("2"),
            size("n", "How many points.", 3600, 1 << 25, 6000),
            R,
            size("t", "Coordinates of a point.", 2, 32, 2),
            Parameter.flag("mnp2s", "Also test the spacings of the pooled distances.")
                    .orElse("true"));

    static final CrushFamily BIT_MATCH = new CrushFamily(
            "close-pairs-bit-match",
            "The most leading bits that two points share in every coordinate.",
            ClosePairs::bitMatch,
            REPEATS,
            size("n", "How many points.", 2, 1 << 24, 10_000),
            R,
            size("t", "Coordinates of a point.", 2, 64, 2));

    private static final int LEAST = 30;

    /**
     * The search radius, on the Poisson process's time scale. For a good generator, the probability of fewer than 30
     * distances within it is 10^-16.
     */
    private static final double SEARCHED = 100;

    /** The number of matching bits that TestU01 reports for identical points. */
    private static final int IDENTICAL = 128;

    private ClosePairs() {}

    private static PreparedTest distances(Arguments arguments) {
        int repeats = arguments.integer("repeats");
        int n = arguments.integer("n");
        int t = arguments.integer("t");
        require(n >= 3600 * Math.sqrt(repeats), "n", "must be at least 3600 times the root of repeats.");
        boolean spacings = arguments.flag("mnp2s");
        double scale = n * (n - 1.0) * Math.scalb(1.0, t - 1);
        long radius = (long) (Math.min(0.5, Math.pow(SEARCHED / scale, 1.0 / t)) / BitField.UNIT);
        BitField field = BitField.fraction(arguments);
        // With a bad generator, each level of the search may hold all points twice. All replications' distances are
        // kept.
        long bytes = (long) n * t * (Integer.BYTES + 2 * Long.BYTES) + 2_000_000L * repeats;
        return new PreparedTest(repeats == 1 ? 2 : spacings ? 6 : 5, bytes, (double) repeats * n * t, words -> {
            int[] points = new int[n * t];
            NearPairs pairs = new NearPairs(points, t, radius, words);
            double[][] times = new double[repeats][];
            Arrays.setAll(times, i -> {
                words.read(field, points, points.length);
                return Arrays.stream(pairs.distances())
                        .mapToDouble(apart -> scale * Math.pow((double) apart * BitField.UNIT, t))
                        .toArray();
            });
            return repeats > 1 ? ofReplications(times, spacings) : ofOne(times[0], scale, t);
        });
    }

    private static List<Outcome> ofOne(double[] times, double scale, int t) {
        double least = times.length == 0 ? Double.NaN : Math.pow(times[0] / scale, 1.0 / t);
        return List.of(
                Outcome.twoSided("ClosePairs NP", least, 1 - gaps(times)[0]),
                EdfSample.test("ClosePairs mNP", gaps(times)));
    }

    private static List<Outcome> ofReplications(double[][] times, boolean spacings) {
        List<double[]> gaps = Arrays.stream(times).map(ClosePairs::gaps).toList();
        double[] pooled = Arrays.stream(times)
                .flatMapToDouble(Arrays::stream)
                .filter(time -> time <= LEAST)
                .map(time -> time / LEAST)
                .sorted()
                .toArray();
        List<Outcome> outcomes = new ArrayList<>(List.of(
                EdfSample.test(
                        "ClosePairs NP",
                        gaps.stream().mapToDouble(each -> each[0]).toArray()),
                EdfSample.test(
                        "ClosePairs mNP",
                        gaps.stream()
                                .mapToDouble(each -> EdfSample.test("", each).pValue())
                                .toArray()),
                EdfSample.test(
                        "ClosePairs mNP1",
                        gaps.stream().flatMapToDouble(Arrays::stream).toArray())));
        if (pooled.length > 0) {
            outcomes.add(EdfSample.test("ClosePairs mNP2", pooled));
        }
        outcomes.add(NullDistributions.poisson("ClosePairs NJumps", pooled.length, (double) LEAST * times.length));
        if (pooled.length > 0 && spacings) {
            outcomes.add(EdfSample.test("ClosePairs mNP2S", iteratedSpacings(pooled)));
        }
        return outcomes;
    }

    /** The first gaps of the process as uniforms. One beyond the search counts as endless. */
    private static double[] gaps(double[] times) {
        return IntStream.range(0, LEAST)
                .mapToDouble(i -> i >= times.length ? 1 : -Math.expm1((i == 0 ? 0 : times[i - 1]) - times[i]))
                .toArray();
    }

    /** Durbin's transformation, Biometrika 48 (1961). */
    private static double[] iteratedSpacings(double[] sorted) {
        int count = sorted.length;
        double[] pieces = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (i == count ? 1 : sorted[i]) - (i == 0 ? 0 : sorted[i - 1]))
                .sorted()
                .toArray();
        double[] transformed = new double[count];
        double before = 0;
        for (int i = 0; i < count; before += pieces[i++]) {
            transformed[i] = before + (count + 1 - i) * pieces[i];
        }
        return transformed;
    }

    private static PreparedTest bitMatch(Arguments arguments) {
        long repeats = arguments.whole("repeats");
        int n = arguments.integer("n");
        int t = arguments.integer("t");
        double pairs = (double) repeats * n * (n - 1) / 2;
        require(pairs < 0x1p46, "n", "must keep the pairs of all replications below 2^46.");
        BitField field = BitField.fraction(arguments);
        return PreparedTest.of(
                (long) n * (SortedKeys.BYTES_EACH + Integer.BYTES * t), (double) repeats * n * t, words -> {
                    int[] points = new int[n * t];
                    SortedKeys keys = new SortedKeys(n);
                    // Nearly always some pair shares this many, so the search starts there.
                    int likely = Math.min(Integer.SIZE, (int) (Math.log(n * (n - 1.0) / 20) / Math.log(2) / t));
                    int best = 0;
                    for (long i = 0; i < repeats; i++) {
                        words.read(field, points, points.length);
                        best = likely > best && isShared(points, likely, keys) ? likely : best;
                        for (; best < Integer.SIZE && isShared(points, best + 1, keys); best++) {
                            words.check();
                        }
                    }
                    return ofMatch(best == Integer.SIZE ? IDENTICAL : best, t, pairs);
                });
    }

    /**
     * TestU01's p-value is the probability of a longer match. The verdict uses that of a match at least as long, which
     * keeps the significance level.
     */
    private static Outcome ofMatch(int match, int t, double pairs) {
        IntToDoubleFunction atLeast = bits -> -Math.expm1(pairs * Math.log1p(-Math.scalb(1.0, -t * bits)));
        double greater = atLeast.applyAsDouble(match + 1);
        return new Outcome(
                "ClosePairsBitMatch",
                match,
                greater,
                Math.min(1, 2 * Math.min(atLeast.applyAsDouble(match), 1 - greater)),
                null);
    }

    /** Whether two points share so many leading bits in every coordinate, by a 64-bit hash of those. */
    private static boolean isShared(int[] points, int bits, SortedKeys keys) {
        int t = points.length / keys.values.length;
        for (int i = 0; i < keys.values.length; i++) {
            long hash = 0;
            for (int axis = 0; axis < t; axis++) {
                hash = SplitMix64.mix(hash
                        + SplitMix64.GAMMA
                        + Integer.toUnsignedLong(points[i * t + axis] >>> (Integer.SIZE - bits)));
            }
            keys.values[i] = hash;
        }
        return keys.repeats() > 0;
    }
}
