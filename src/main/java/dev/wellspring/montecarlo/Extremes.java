package dev.wellspring.montecarlo;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Keeps a fixed number of the largest values added to it. */
final class Extremes {
    private final int most;
    private final double[] kept;
    private int size;
    private double threshold = Double.NEGATIVE_INFINITY;

    Extremes(int most) {
        this.most = most;
        kept = new double[2 * most];
    }

    /** Adds values. With a sign of -1 they are negated first, so that the smallest are kept. */
    void add(double[] values, int count, int sign) {
        for (int i = 0; i < count; i++) {
            if (sign * values[i] > threshold) {
                kept[size++] = sign * values[i];
                if (size == kept.length) {
                    Arrays.sort(kept);
                    System.arraycopy(kept, most, kept, 0, most);
                    size = most;
                    threshold = kept[0];
                }
            }
        }
    }

    /** In increasing order. */
    double[] values() {
        return greatest(Arrays.stream(kept, 0, size), most);
    }

    static double[] greatest(DoubleStream values, int most) {
        double[] sorted = values.sorted().toArray();
        return Arrays.copyOfRange(sorted, Math.max(0, sorted.length - most), sorted.length);
    }
}
