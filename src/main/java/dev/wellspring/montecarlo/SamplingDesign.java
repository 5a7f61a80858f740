package dev.wellspring.montecarlo;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.points.PointType;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How an integral is sampled, and what is reported of it.
 *
 * @param points the kind of quasi-random points; null for random ones
 * @param runs the randomisations among which the count is shared; 1 for random points
 * @param traced how many earlier estimates to give
 * @param shown how many of the first points to give
 */
public record SamplingDesign(
        long count, @Nullable PointType points, int runs, double confidence, int traced, int shown) {
    public SamplingDesign {
        if (count < runs) {
            throw new BadInputException("count", "must be at least the " + runs + " randomisations that share it.");
        }
    }

    /** The first runs get any points that are left over. */
    long size(int run) {
        return count / runs + (run < count % runs ? 1 : 0);
    }

    /** The numbers of points per run at which the running estimate is recorded. They are evenly spaced in the logarithm. */
    NavigableSet<Long> tracedSizes() {
        NavigableSet<Long> sizes = new TreeSet<>();
        long whole = count / runs;
        double least = (double) Math.min(runs == 1 ? 10 : 1, whole);
        for (int i = 0; i < traced; i++) {
            sizes.add(
                    i == 0
                            ? whole
                            : Math.round((double) whole * StrictMath.pow(least / (double) whole, i / (traced - 1.0))));
        }
        return sizes;
    }
}
