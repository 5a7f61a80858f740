package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.PValues;

/** The least of several p-values, and where it was found. */
final class Extreme {
    private double least = 1;
    private double size = -1;
    private int first;
    private int second;
    private long tried;

    /** {@code effect} decides between p-values that are both too small for a double. */
    void offer(double p, double effect, int at, int andAt) {
        tried++;
        if (p < least || p == least && effect > size) {
            least = p;
            size = effect;
            first = at;
            second = andAt;
        }
    }

    /** Counts tests that were passed over because they could not be the least. */
    void alsoTried(long more) {
        tried += more;
    }

    boolean isEmpty() {
        return tried == 0;
    }

    double pValue() {
        return PValues.amongSeveral(least, (double) tried);
    }

    double effect() {
        return Math.max(0, size);
    }

    int first() {
        return first;
    }

    int second() {
        return second;
    }

    /** The fullest and the emptiest of classes that each have the chance p in each of n trials. */
    static Extreme ofCounts(long[] counts, long n, double p) {
        Extreme extreme = new Extreme();
        int most = 0;
        int fewest = 0;
        for (int i = 1; i < counts.length; i++) {
            most = counts[i] > counts[most] ? i : most;
            fewest = counts[i] < counts[fewest] ? i : fewest;
        }
        for (int i : new int[] {most, fewest}) {
            extreme.offer(PValues.binomial(counts[i], n, p), Math.abs((double) counts[i] / (double) n / p - 1), i, 0);
        }
        extreme.alsoTried(Math.max(0, counts.length - 2L) - (counts.length == 2 ? 1 : 0));
        return extreme;
    }
}
