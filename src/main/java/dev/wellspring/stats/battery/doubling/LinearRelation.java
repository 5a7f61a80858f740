package dev.wellspring.stats.battery.doubling;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A relation with small whole coefficients among nearby values, which holds modulo 2^32 but for rounding. A search proposes one from
 * the start of a stretch, and it is then tried on values that the search has not seen. Each trial brings in a new value, so for a sound
 * stream the hits are exactly binomial, however the search worked.  Second differences are used, which removes an increment and an added counter.
 *
 * @param searched how many values the search needs
 */
record LinearRelation(String family, Lane lane, int searched, Search search) implements StretchTest {
    /** The sum over the terms of coefficient times the value that is lag places back. */
    record Terms(int[] lags, int[] coefficients) {
        int at(int[] values, int place) {
            int sum = 0;
            for (int i = 0; i < lags.length; i++) {
                sum += coefficients[i] * values[place - lags[i]];
            }
            return sum;
        }
    }

    @FunctionalInterface
    interface Search {
        /** From the first {@code count} values. No lag may be as long as that, nor any coefficient 0 or a multiple of 2^20. */
        Optional<Terms> propose(int[] values, int count);
    }

    static final int TRIALS = 32;
    private static final int CHECKED_BITS = 8;

    private static final int HITS = 0;
    private static final int TRIED = 1;

    /** Of the last relation that held throughout: its number of terms, and then up to this many of its lags. */
    private static final int TERMS = 2;

    private static final int NAMED_LAGS = 5;

    @Override
    public String name() {
        return family + "(" + lane.id + "," + searched + ")";
    }

    @Override
    public int counters() {
        return TERMS + 1 + NAMED_LAGS;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        Neighbours differences = Neighbours.differences(lane, 1);
        if (differences.size(stretch) <= searched + TRIALS) {
            return;
        }
        int[] values = differences.read(stretch, searched + TRIALS + 1);
        for (int i = 0; i < searched + TRIALS; i++) {
            values[i] = values[i + 1] - values[i];
        }
        counts[TRIED] += TRIALS;
        search.propose(values, searched).ifPresent(terms -> {
            long hits = IntStream.range(searched, searched + TRIALS)
                    .filter(place -> (terms.at(values, place) + (1 << (31 - CHECKED_BITS))) >>> -CHECKED_BITS == 0)
                    .count();
            counts[HITS] += hits;
            if (hits == TRIALS) {
                counts[TERMS] = terms.lags.length;
                int[] sorted = IntStream.of(terms.lags).sorted().toArray();
                IntStream.range(0, Math.min(NAMED_LAGS, sorted.length))
                        .forEach(i -> counts[TERMS + 1 + i] = (long) sorted[i] - sorted[0]);
            }
        });
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        // Lags add up too, so they can be named only while just one stretch has given them.
        boolean named = counts[TERMS] > 1 && counts[TERMS] <= NAMED_LAGS && counts[HITS] < 2 * TRIALS;
        return Evidence.ofHits(
                counts[HITS],
                counts[TRIED],
                Math.scalb(1.0, -CHECKED_BITS),
                () -> named
                        ? "Each of " + lane.description + " follows, but for rounding, from the ones "
                                + Arrays.stream(counts, TERMS + 2, TERMS + 1 + (int) counts[TERMS])
                                        .mapToObj(Long::toString)
                                        .collect(Collectors.joining(" and "))
                                + " before it, by a linear recurrence."
                        : "Runs of " + lane.description
                                + " lie on a lattice: a sum of them with small whole coefficients is always near 0, as in a congruential"
                                + " or a multiply-with-carry generator.");
    }
}
