package dev.wellspring.core.variate.vector;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Branchless;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.RejectionCounter;

/** Keeps the points of the enclosing cube that fall in the ball. */
final class BallRejection implements BlockSampler.Fill {
    private final int dimension;
    private final double radius;

    private final double[] points = new double[Source.BLOCK];

    BallRejection(int dimension, double radius) {
        this.dimension = dimension;
        this.radius = radius;
    }

    @Override
    public void block(Source source, RejectionCounter trials, double[] values, int count) {
        for (int made = 0; made < count; ) {
            // No more candidates than points are missing, so that no uniform is taken past the last point.
            int candidates = Math.min(count - made, points.length / dimension);
            source.fill(points, candidates * dimension);
            for (int i = 0; i < candidates * dimension; i++) {
                points[i] = 2 * points[i] - 1;
            }
            int before = made;
            for (int first = 0; first < candidates; first += Long.SIZE) {
                long inside = inside(first, Math.min(Long.SIZE, candidates - first));
                for (; inside != 0; inside &= inside - 1) {
                    int at = (first + Long.numberOfTrailingZeros(inside)) * dimension;
                    Points.scale(points, at, values, made++ * dimension, dimension, radius);
                }
            }
            trials.batch(candidates, made - before);
        }
    }

    /** A bit for each of these candidates, the first lowest. A branch on each could not be predicted. */
    private long inside(int first, int count) {
        long outside = 0;
        for (int i = first + count - 1; i >= first; i--) {
            outside = outside << 1 | Branchless.less(1, Points.squaredLength(points, i * dimension, dimension));
        }
        return ~outside & -1L >>> (Long.SIZE - count);
    }
}
