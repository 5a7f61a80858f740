package dev.wellspring.montecarlo;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.points.PointSet;
import dev.wellspring.core.variate.Law;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws and evaluates points a block at a time, for one thread. */
final class PointBlock {
    static final int SIZE = 512;

    private final Integral integral;
    private final Expression.Evaluator integrand;
    private final Expression.@Nullable Evaluator region;
    private final double[] uniforms;
    private final double[][] coordinates;
    private final double[] values = new double[SIZE];
    private final double[] single = new double[SIZE];
    private final boolean[] inside = new boolean[SIZE];
    private final Extremes highest;
    private final Extremes lowest;
    private final long[] held;
    private Moments spread = Moments.NONE;
    private long hits;
    private double outside;

    /** {@code kept} is how many of the largest values, and of the smallest, to keep. */
    PointBlock(Integral integral, int kept) {
        this.integral = integral;
        integrand = integral.integrand().evaluator(SIZE);
        region = integral.region() == null ? null : integral.region().evaluator(SIZE);
        uniforms = new double[SIZE * integral.bounds().size()];
        coordinates = new double[integral.bounds().size()][SIZE];
        highest = new Extremes(kept);
        lowest = new Extremes(kept);
        held = new long[integral.integrand().branches()];
    }

    /** The integrand at the next points, with 0 outside the region. */
    double[] next(PointSet.Cursor points, int count) {
        points.fill(uniforms, count);
        Arrays.fill(values, 0);
        if (integral.antitheticPairs()) {
            add(count, true, 0.5);
        }
        add(count, false, integral.antitheticPairs() ? 0.5 : 1);
        return values;
    }

    IntervalEvidence evidence() {
        return new IntervalEvidence(spread, hits, highest.values(), lowest.values(), held, outside);
    }

    /** One of the points just drawn. */
    Estimate.Point point(int i) {
        return new Estimate.Point(
                Arrays.stream(coordinates)
                        .mapToDouble(coordinate -> coordinate[i])
                        .toArray(),
                inside[i]);
    }

    private void add(int count, boolean mirrored, double weight) {
        place(count, mirrored);
        double[] membership = region == null ? null : region.evaluate(coordinates, count);
        double[] heights = integrand.evaluate(coordinates, count, held);
        for (int i = 0; i < count; i++) {
            inside[i] = membership == null || finite("region", membership[i], i) != 0;
            single[i] = inside[i] ? finite("integrand", heights[i], i) : 0;
            values[i] += weight * single[i];
            hits += inside[i] ? 1 : 0;
        }
        // The largest value outside the region is needed only if no point ever falls inside.
        for (int i = 0; hits == 0 && i < count; i++) {
            outside = Double.isFinite(heights[i]) && Math.abs(heights[i]) > Math.abs(outside) ? heights[i] : outside;
        }
        spread = spread.plus(Moments.of(single, count));
        highest.add(single, count, 1);
        lowest.add(single, count, -1);
    }

    private void place(int count, boolean mirrored) {
        int dimension = coordinates.length;
        for (int d = 0; d < dimension; d++) {
            Integral.Bound bound = integral.bounds().get(d);
            double min = bound.min();
            double width = bound.max() - min;
            for (int i = 0; i < count; i++) {
                double u = uniforms[i * dimension + d];
                coordinates[d][i] = min + width * (mirrored ? Source.reflect(u) : Law.positive(u));
            }
            if (bound.law() != null) {
                bound.law().quantiles(coordinates[d], count);
            }
        }
    }

    private double finite(String parameter, double value, int i) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    parameter,
                    "is " + value + " at the point " + Arrays.toString(point(i).coordinates())
                            + "; it must be finite.");
        }
        return value;
    }
}
