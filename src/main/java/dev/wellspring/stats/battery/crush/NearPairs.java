package dev.wellspring.stats.battery.crush;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of points on the torus within a radius, in the maximum norm. Each coordinate in turn cuts a group
 * into slabs, and each slab also gets copies ("guests") of the points just past its upper edge. A pair is skipped if
 * both points are guests from the same cut, so it is found only once.
 */
final class NearPairs {
    /** The search stops at this many close pairs, which is enough to reject a generator. */
    private static final int MOST = 50_000;

    private static final int MOST_SLABS = 2048;
    private static final int SMALL_GROUP = 16;

    private final int[] points;
    private final int t;
    private final long radius;
    private final int mostSlabs;
    private final Words words;

    /** By coordinate, the members of its slabs: a point's number, and above it a bit for each cut where it is a guest. */
    private final long[][] members;

    private final int[][] ends;
    private final long[] distances = new long[MOST];
    // The last two coordinates of a small group's points.
    private final int[] lastX = new int[SMALL_GROUP];
    private final int[] lastY = new int[SMALL_GROUP];
    private int found;
    private long compared;

    /** Coordinates and the radius are in units of 2^-32. */
    NearPairs(int[] points, int t, long radius, Words words) {
        this.points = points;
        this.t = t;
        this.radius = radius;
        this.words = words;
        mostSlabs = (int) Math.min(MOST_SLABS, (1L << Integer.SIZE) / (2 * radius + 2));
        members = new long[t][0];
        ends = new int[t][MOST_SLABS + 1];
    }

    /** Returns the distances of the close pairs among the current points, in increasing order. */
    long[] distances() {
        found = 0;
        search(null, 0, points.length / t, 0);
        return Arrays.stream(distances, 0, found).sorted().toArray();
    }

    /** A null group is all the points. */
    private void search(long @Nullable [] group, int from, int to, int axis) {
        if (to - from <= SMALL_GROUP) {
            compareFew(group, from, to);
            return;
        }
        int slabs = Math.min(mostSlabs, (to - from) / 3);
        if (axis == t || slabs < 2) {
            compareAll(group, from, to);
            return;
        }
        if (members[axis].length < 2 * (to - from)) {
            members[axis] = new long[2 * (to - from)];
        }
        int[] end = ends[axis];
        Arrays.fill(end, 0, slabs + 1, 0);
        int total = cut(group, from, to, axis, slabs);
        // A generator whose points crowd together would need room for them all at every cut.
        if (axis > 1 && total > 0.9 * points.length / t && total > MOST) {
            compareAll(group, from, to);
            return;
        }
        for (int slab = 0, start = 0; slab < slabs && found < MOST; start = end[slab++]) {
            search(members[axis], start, end[slab], axis + 1);
        }
    }

    /** A counting sort into the slabs. Returns their members in all. */
    private int cut(long @Nullable [] group, int from, int to, int axis, int slabs) {
        int[] end = ends[axis];
        long[] target = members[axis];
        for (int i = from; i < to; i++) {
            int x = points[(int) member(group, i) * t + axis];
            int own = slab(x, slabs);
            int below = slab(x - (int) radius, slabs);
            end[own]++;
            end[below] += own == below ? 0 : 1;
        }
        int total = 0;
        for (int slab = 0; slab < slabs; slab++) {
            total += end[slab];
            end[slab] = total - end[slab];
        }
        for (int i = from; i < to; i++) {
            long member = member(group, i);
            int x = points[(int) member * t + axis];
            int own = slab(x, slabs);
            int below = slab(x - (int) radius, slabs);
            // Without a branch: a point that is no guest is written twice in one place.
            int guest = Integer.signum(own ^ below);
            target[end[below]] = member | (1L << (Integer.SIZE + axis));
            end[below] += guest;
            target[end[own]++] = member;
        }
        return total;
    }

    /** The last two coordinates are the least likely to have been cut, so they alone reject nearly every pair. */
    private void compareFew(long @Nullable [] group, int from, int to) {
        for (int i = from; i < to; i++) {
            int end = (int) member(group, i) * t + t;
            lastX[i - from] = points[end - 2];
            lastY[i - from] = points[end - 1];
        }
        for (int i = 1; i < to - from; i++) {
            for (int j = 0; j < i; j++) {
                long margins = (radius - Math.abs((long) (lastX[i] - lastX[j])))
                        | (radius - Math.abs((long) (lastY[i] - lastY[j])));
                if (margins >= 0) {
                    compare(member(group, from + i), member(group, from + j));
                }
            }
        }
        countComparisons(SMALL_GROUP * (to - from));
    }

    private void compareAll(long @Nullable [] group, int from, int to) {
        for (int i = from; i < to && found < MOST; i++) {
            for (int j = from; j < i; j++) {
                compare(member(group, i), member(group, j));
            }
            countComparisons(i - from + 1);
        }
    }

    private void compare(long one, long other) {
        if (isNear((int) one * t, (int) other * t) && (one & other) >>> Integer.SIZE == 0 && found < MOST) {
            distances[found++] = distance((int) one * t, (int) other * t, 0);
        }
    }

    private void countComparisons(int more) {
        compared += more;
        if (compared > 1 << 22) {
            compared = 0;
            words.check();
        }
    }

    /** Checks the last few coordinates first: they are the least likely to have been cut, so they reject most pairs. */
    private boolean isNear(int one, int other) {
        return distance(one, other, Math.max(0, t - 4)) <= radius && distance(one, other, 0) <= radius;
    }

    private long distance(int one, int other, int firstAxis) {
        long greatest = 0;
        for (int axis = firstAxis; axis < t; axis++) {
            long apart = Math.abs((long) (points[one + axis] - points[other + axis]));
            greatest -= (greatest - apart) & ((greatest - apart) >> 63);
        }
        return greatest;
    }

    private static long member(long @Nullable [] group, int i) {
        return group == null ? i : group[i];
    }

    private static int slab(int x, int slabs) {
        return (int) ((Integer.toUnsignedLong(x) * slabs) >>> Integer.SIZE);
    }
}
