package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tests for values that come again. They take each value's chance from the data, so a bias does not fail them. */
final class RepeatTests {
    /** A repeated stretch is sought at a length that chance would repeat this seldom. */
    private static final double BY_CHANCE = 1e-9;

    private static final int LONGEST_STRETCH = 4096;

    private final long[] values;
    private final String noun;
    private final int distinct;

    /** The chance that the values at two different places are equal. */
    private final double tieChance;

    /** Equal items have equal {@code values}. {@code noun} is what one is called, such as "value" or "token". */
    RepeatTests(long[] values, String noun, Budget budget) {
        this.values = values;
        this.noun = noun;
        budget.reserve(3L * Long.BYTES * values.length);
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        double pairs = 0;
        for (int i = 0, run = 0; i < sorted.length; i++) {
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 0;
            count += run == 0 ? 1 : 0;
            pairs += run;
        }
        distinct = count;
        tieChance = values.length < 2 ? 0 : 2 * pairs / values.length / (values.length - 1);
    }

    /** Mixes one more part into the hash of a compound item. */
    static long hash(long soFar, long part) {
        return SplitMix64.mix(soFar * 0x9E37_79B9_7F4A_7C15L + part + 1);
    }

    Check ofTheLast() {
        long repeats = IntStream.range(1, values.length)
                .filter(i -> values[i] == values[i - 1])
                .count();
        double expected = tieChance * (values.length - 1);
        return Check.of(
                        "repeats",
                        (double) repeats,
                        PValues.binomial(repeats, values.length - 1L, tieChance),
                        Check.Defect.REPEATS,
                        () -> (double) repeats > expected
                                ? "A " + noun + " repeats the one before it " + repeats + " times, where "
                                        + Check.about(expected)
                                        + " would by chance. A stale buffer does this, as when the source is read before its next value is ready, and so does seeding from the clock on each call."
                                : "A " + noun + " repeats the one before it only " + repeats + " times, where "
                                        + Check.about(expected)
                                        + " would by chance. Something avoids repeats, which makes the next " + noun
                                        + " easier to guess.")
                .withEffect((double) repeats > expected ? 1 : 0);
    }

    /** {@code possible} is the number of equally likely values, or its equivalent. {@code tooFewCounts} also fails a source that never repeats. */
    Check duplicates(double possible, boolean tooFewCounts) {
        long duplicates = values.length - (long) distinct;
        double expected = Tails.expectedDuplicates(values.length, possible);
        double p = tooFewCounts ? PValues.poisson(duplicates, expected) : PValues.poissonAbove(duplicates, expected);
        return Check.of(
                "duplicates",
                (double) duplicates,
                p,
                Check.Defect.DUPLICATES,
                () -> (double) duplicates < expected
                        ? "Only " + duplicates + " " + noun + "s are duplicates, where " + Check.about(expected)
                                + " would be by chance. The source goes through its values without repeating, as a counter or a generator with a small state does."
                        : duplicates + " of the " + values.length + " " + noun + "s "
                                + (duplicates == 1 ? "is a duplicate" : "are duplicates") + ", where "
                                + Check.about(expected) + " would be by chance" + firstDuplicate()
                                + ". Seeds may be shared or reused, or be too short: a seed of about "
                                + Math.max(1, Math.round(Math.log(1 / Math.max(tieChance, 1e-300)) / Math.log(2)))
                                + " bits would give as many.");
    }

    /** Looks for a stretch that occurs twice, by a rolling hash: Karp and Rabin, IBM Journal of Research and Development 31 (1987). */
    Optional<Check> replay() {
        double pairs = (double) values.length * values.length / 2;
        int length = tieChance == 0
                ? 2
                : (int) Math.max(2, Math.ceil(Math.log(BY_CHANCE / pairs) / Math.log(Math.min(tieChance, 0.999))));
        if (length > Math.min(LONGEST_STRETCH, values.length / 2)) {
            return Optional.empty();
        }
        long[] hashes = windowHashes(length);
        int[] twins = firstTwins(hashes, length);
        if (twins.length == 0) {
            return Optional.of(Check.of("replay", 0, 1, Check.Defect.REPLAY, () -> ""));
        }
        int matched = (int) IntStream.range(0, values.length - twins[1])
                .takeWhile(i -> values[twins[0] + i] == values[twins[1] + i])
                .count();
        return Optional.of(Check.of(
                "replay",
                matched,
                pairs * Math.pow(tieChance, matched),
                Check.Defect.REPLAY,
                () -> "From " + noun + " " + (twins[1] + 1) + " on, " + matched + " " + noun + "s repeat those from "
                        + noun + " " + (twins[0] + 1) + " on. "
                        + (matched > twins[1] - twins[0]
                                ? "The sequence has a period of " + leastPeriod(twins[0], twins[1] - twins[0]) + "."
                                : "The generator was seeded again with the same seed, or a buffer was used twice.")));
    }

    /** Twins are sought at least a window apart, so their distance may be a multiple of the period. */
    private int leastPeriod(int from, int distance) {
        return IntStream.rangeClosed(1, distance)
                .filter(period -> distance % period == 0
                        && Arrays.equals(
                                values, from, from + distance, values, from + period, from + period + distance))
                .findFirst()
                .orElse(distance);
    }

    private long[] windowHashes(int length) {
        long base = 0x2545_F491_4F6C_DD1DL;
        long leaving = LongStream.range(0, length).reduce(1, (power, i) -> power * base);
        long[] hashes = new long[values.length - length + 1];
        long hash = 0;
        for (int i = 0; i < values.length; i++) {
            hash = hash * base
                    + SplitMix64.mix(values[i] + 1)
                    - (i < length ? 0 : leaving * SplitMix64.mix(values[i - length] + 1));
            hashes[Math.max(0, i - length + 1)] = hash;
        }
        return hashes;
    }

    private String firstDuplicate() {
        int[] twins = firstTwins(values, 1);
        return twins.length == 0
                ? ""
                : "; the first is " + noun + " " + (twins[1] + 1) + ", which equals " + noun + " " + (twins[0] + 1);
    }

    /** The first two places, at least {@code apart} from each other, that have the same key; empty if there are none. */
    private static int[] firstTwins(long[] keys, int apart) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] firstAt = new int[keys.length];
        for (int i = 0;
                i < keys.length
                        && (i > 0 || IntStream.range(1, sorted.length).anyMatch(k -> sorted[k] == sorted[k - 1]));
                i++) {
            int slot = Arrays.binarySearch(sorted, keys[i]);
            if (firstAt[slot] == 0) {
                firstAt[slot] = i + 1;
            } else if (i + 1 - firstAt[slot] >= apart) {
                return new int[] {firstAt[slot] - 1, i};
            }
        }
        return new int[0];
    }
}
