package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The steps of a day or a week, and how many arrivals fell in each step that was observed. Times are in microseconds.
 *
 * @param counts by period and then by step; -1 for a step that was not observed
 * @param emptyPeriods those with no arrival at all, which count as not observed
 */
record ArrivalGrid(double step, int steps, List<int[]> counts, long emptyPeriods) {
    static final long MOST_CELLS = 20_000_000;

    /** The times are sorted, and count from the start of a period. */
    static ArrivalGrid of(double[] times, double period, double step, Budget budget) {
        int steps = (int) Math.rint(period / step);
        long first = (long) Math.floor(times[0] / step);
        long last = (long) Math.floor(times[times.length - 1] / step);
        SortedMap<Long, int[]> byPeriod = new TreeMap<>();
        for (double time : times) {
            long cell = (long) Math.floor(time / step);
            byPeriod.computeIfAbsent(Math.floorDiv(cell, (long) steps), number -> {
                if ((byPeriod.size() + 1L) * steps > MOST_CELLS) {
                    throw new BadInputException(
                            "step",
                            "makes more than the limit of " + MOST_CELLS + " steps over these data. Use a longer one.");
                }
                budget.reserve((long) Integer.BYTES * steps);
                return IntStream.range(0, steps)
                        .map(at -> number * steps + at < first || number * steps + at > last ? -1 : 0)
                        .toArray();
            })[Math.floorMod(cell, steps)]++;
        }
        return new ArrivalGrid(
                step,
                steps,
                List.copyOf(byPeriod.values()),
                byPeriod.lastKey() - byPeriod.firstKey() + 1 - byPeriod.size());
    }

    /** The counts of one step, in the periods in which it was observed. */
    IntStream of(int at) {
        return counts.stream().mapToInt(period -> period[at]).filter(count -> count >= 0);
    }

    /** Arrivals per step; 0 for one that was never observed. */
    double[] means() {
        return IntStream.range(0, steps)
                .mapToDouble(at -> of(at).average().orElse(0))
                .toArray();
    }
}
