package dev.wellspring.core.variate.discrete;

/**
 * Finds the first entry of a CDF that is at least u, in constant expected time. Chen and Asau, "On generating random
 * variates from an empirical distribution", AIIE Transactions 6 (1974).
 */
final class GuideTable {
    /** With so many slots few hold a step, so the search's branch is well predicted even for a short CDF. */
    private static final int FEWEST_SLOTS = 1024;

    private final double[] cdf;
    private final int[] guide;

    /** The CDF ends at 1. */
    GuideTable(double[] cdf) {
        this.cdf = cdf;
        // A power of two, so that u times it is exact.
        guide = new int[Math.max(FEWEST_SLOTS, Integer.highestOneBit(cdf.length)) + 1];
        for (int slot = 0, i = 0; slot < guide.length; slot++) {
            while (cdf[i] < (double) slot / (guide.length - 1)) {
                i++;
            }
            guide[slot] = i;
        }
    }

    /** The memory, in bytes, of a guide table of this length and its CDF. */
    static long bytes(int length) {
        return (long) Double.BYTES * length
                + (long) Integer.BYTES * Math.max(FEWEST_SLOTS, Integer.highestOneBit(length));
    }

    /** The CDF of some weights. The upper half is summed from the top, so that both tails keep their precision. */
    static double[] cumulate(double[] weights) {
        int size = weights.length;
        double total = Weights.total(weights);
        // Rounding must not push a uniform that sits exactly on a step, as a small LCG's do, onto the next value.
        double slack = 0x1p-49;
        double[] cdf = new double[size];
        int middle = 0;
        for (double below = weights[0]; below < total / 2; below += weights[++middle]) {
            cdf[middle] = below / total * (1 + slack);
        }
        double above = 0;
        for (int i = size - 1; i >= middle; above += weights[i--]) {
            double tail = above / total * (1 - slack);
            cdf[i] = 1 - (1 - tail) < tail ? Math.nextDown(1 - tail) : 1 - tail;
        }
        return cdf;
    }

    double cdf(int index) {
        return index < 0 ? 0 : cdf[Math.min(index, cdf.length - 1)];
    }

    /** Bisects within the slot, so that a long thin tail costs a logarithm and not its length. */
    int index(double u) {
        int slot = (int) (u * (guide.length - 1));
        int low = guide[slot];
        int high = guide[slot + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cdf[middle] < u) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
