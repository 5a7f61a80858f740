package dev.wellspring.stats.entropy;

import dev.wellspring.core.math.Elementary;

/** The t-tuple estimate of section 6.3.5 and the longest repeated substring estimate of 6.3.6. Either is NaN where it has no length to use. */
record TupleEstimates(double tTuple, double longestRepeat) {
    /** A tuple is common if it occurs this often. */
    static final int CUTOFF = 35;

    /** The text, its order, the common prefixes, and the recursion of the sort. */
    static final int BYTES_FOR_A_SYMBOL = 20;

    static TupleEstimates of(Samples samples, int cutoff) {
        Repeats repeats = Repeats.in(samples);
        int n = samples.length();
        double common = Double.NEGATIVE_INFINITY;
        double rare = Double.NEGATIVE_INFINITY;
        for (int length = 1; length <= repeats.longest(); length++) {
            double places = n - length + 1;
            if (repeats.mostCommon()[length] >= cutoff) {
                common = Math.max(common, Elementary.log(repeats.mostCommon()[length] / places) / length);
            } else {
                rare = Math.max(
                        rare, Elementary.log((double) repeats.pairs()[length] / (places * (places - 1) / 2)) / length);
            }
        }
        return new TupleEstimates(bits(common, n), bits(rare, n));
    }

    private static double bits(double logOfChance, int n) {
        return Double.isInfinite(logOfChance)
                ? Double.NaN
                : Confidence.bits(Confidence.upper(StrictMath.exp(logOfChance), n));
    }
}
