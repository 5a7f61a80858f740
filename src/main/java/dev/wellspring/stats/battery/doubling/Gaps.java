package dev.wellspring.stats.battery.doubling;

import java.util.Optional;
import java.util.stream.IntStream;

/** The gaps between values whose top four bits are 0: Knuth, Seminumerical Algorithms, section 3.3.2 D. */
record Gaps(Lane lane) implements StretchTest {
    private static final int BITS = 4;
    private static final int LONGEST = 320;

    /** Fewer gaps are taken than a stretch is likely to hold, since filling it would favour short ones. */
    private static final int VALUES_FOR_EACH_GAP = 20;

    private static final double[] CHANCES = IntStream.rangeClosed(0, LONGEST)
            .mapToDouble(gap ->
                    StrictMath.pow(1 - Math.scalb(1.0, -BITS), gap) * (gap == LONGEST ? 1 : Math.scalb(1.0, -BITS)))
            .toArray();

    @Override
    public String name() {
        return "gaps(" + lane.id + ")";
    }

    @Override
    public int counters() {
        return CHANCES.length;
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int n = stretch.size(lane);
        int[] values = stretch.values(lane, n);
        int[] visits = stretch.spare();
        int found = 0;
        for (int i = 0; i < n; i++) {
            visits[found] = i;
            found += ((values[i] >>> (lane.bits - BITS)) - 1) >>> 31;
        }
        for (int visit = 0; visit < Math.min(found, n / VALUES_FOR_EACH_GAP - 16); visit++) {
            counts[Math.min(LONGEST, visits[visit] - (visit == 0 ? 0 : visits[visit - 1] + 1))]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        return Evidence.ofClasses(
                counts,
                CHANCES,
                () -> "Small values of " + lane.description + " come at the wrong distances from each other.");
    }
}
