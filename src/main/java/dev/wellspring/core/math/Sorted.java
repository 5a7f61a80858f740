package dev.wellspring.core.math;

/** Searches in numbers that never fall, and may repeat. */
public final class Sorted {
    private Sorted() {}

    public static int countAtMost(double[] sorted, double x) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
