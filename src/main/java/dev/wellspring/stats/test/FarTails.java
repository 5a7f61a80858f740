package dev.wellspring.stats.test;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The logarithms of the tail probabilities of the most extreme values, which a double from 0 to 1 cannot hold. */
public final class FarTails {
    /** A value is extreme if its tail is less than this. */
    public static final double EXTREME = 0x1p-30;

    /** With more than this many in a tail, the law is refuted whatever their weights are. */
    private static final int KEPT = 1 << 14;

    /** Stands for the logarithm of a tail that is exactly 0. */
    private static final double AT_THE_END = Math.log(0x1p-53);

    private final List<Double> below = new ArrayList<>();
    private final List<Double> above = new ArrayList<>();

    /** Whether there is room for another in that tail. */
    public boolean wants(boolean upper) {
        return (upper ? above : below).size() < KEPT;
    }

    public void add(boolean upper, double logTail) {
        List<Double> tail = upper ? above : below;
        int place = Collections.binarySearch(tail, logTail);
        tail.add(place < 0 ? -place - 1 : place, logTail);
    }

    /** The logarithm of a tail, for the value that is {@code rank} places from that end. */
    double log(boolean upper, int rank, double tail) {
        List<Double> known = upper ? above : below;
        double log = tail < EXTREME && rank < known.size() ? known.get(rank) : Math.log(tail);
        return log == Double.NEGATIVE_INFINITY ? AT_THE_END : log;
    }
}
