package dev.wellspring.stats.battery.doubling;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Proposes the lags of an additive recurrence, as in the lagged Fibonacci and subtract-with-borrow generators of Marsaglia and Zaman, "A
 * new class of random number generators" (1991). It meets in the middle: the signed sums of some earlier values are sorted, and two of
 * them must cancel the newest value.
 *
 * @param pairs whether each sum has up to two values, for recurrences of up to four lags
 */
record LagSearch(int longestLag, boolean pairs) implements LinearRelation.Search {
    /** The carries of four terms, and of their differences, stay within this. */
    private static final int ROUNDING = 8;

    private static final int CONFIRMATIONS = 4;

    /** Constant values would match everywhere. */
    private static final int MOST_CANDIDATES = 100_000;

    static LinearRelation test(Lane lane, int longestLag, boolean pairs) {
        return new LinearRelation(
                pairs ? "four-lags" : "two-lags",
                lane,
                longestLag + 1 + CONFIRMATIONS,
                new LagSearch(longestLag, pairs));
    }

    @Override
    public Optional<LinearRelation.Terms> propose(int[] values, int count) {
        long[] sums = sums(values);
        int candidates = 0;
        for (long first : sums) {
            int wanted = -values[longestLag] - sumOf(first);
            int at = -Arrays.binarySearch(sums, ((long) (wanted - ROUNDING) << Integer.SIZE) - 1) - 1;
            for (; at >= 0 && at < sums.length && sumOf(sums[at]) <= wanted + ROUNDING; at++) {
                LinearRelation.Terms terms = terms((int) first, (int) sums[at]);
                if (IntStream.range(longestLag, count)
                        .allMatch(place -> Math.abs((long) terms.at(values, place)) <= ROUNDING)) {
                    return Optional.of(terms);
                }
                if (++candidates > MOST_CANDIDATES) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** Each has its sum in its high half, and in its low half the code of its terms, which are signed lags with 0 for none. */
    private long[] sums(int[] values) {
        int kinds = 2 * longestLag + 1;
        LongStream.Builder sums = LongStream.builder();
        for (int one = 0; one < kinds; one++) {
            for (int other = 0; other < (pairs ? Math.max(1, one) : 1); other++) {
                sums.add((long) (term(values, one) + term(values, other)) << Integer.SIZE | (other * kinds + one));
            }
        }
        return sums.build().sorted().toArray();
    }

    private int term(int[] values, int kind) {
        return sign(kind) * values[longestLag - lag(kind)];
    }

    private LinearRelation.Terms terms(int first, int second) {
        int kinds = 2 * longestLag + 1;
        Map<Integer, Integer> byLag = new TreeMap<>(Map.of(0, 1));
        IntStream.of(first % kinds, first / kinds, second % kinds, second / kinds)
                .forEach(kind -> byLag.merge(lag(kind), sign(kind), Integer::sum));
        byLag.values().removeIf(coefficient -> coefficient == 0);
        return new LinearRelation.Terms(
                byLag.keySet().stream().mapToInt(Integer::intValue).toArray(),
                byLag.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private static int lag(int kind) {
        return (kind + 1) / 2;
    }

    private static int sign(int kind) {
        return kind == 0 ? 0 : kind % 2 == 1 ? 1 : -1;
    }

    private static int sumOf(long entry) {
        return (int) (entry >> Integer.SIZE);
    }
}
