package dev.wellspring.montecarlo;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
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
    private final boolean[] inside = new boolean[SIZE];
    private long hits;

    PointBlock(Integral integral) {
        this.integral = integral;
        integrand = integral.integrand().evaluator(SIZE);
        region = integral.region() == null ? null : integral.region().evaluator(SIZE);
        uniforms = new double[SIZE * integral.bounds().size()];
        coordinates = new double[integral.bounds().size()][SIZE];
    }

    /** The integrand at the next points, with 0 outside the region. */
    double[] next(Source source, int count) {
        source.fill(uniforms, count * coordinates.length);
        Arrays.fill(values, 0);
        if (integral.antitheticPairs()) {
            add(count, true, 0.5);
        }
        add(count, false, integral.antitheticPairs() ? 0.5 : 1);
        return values;
    }

    long hits() {
        return hits;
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
        int dimension = coordinates.length;
        for (int d = 0; d < dimension; d++) {
            double min = integral.bounds().get(d).min();
            double width = integral.bounds().get(d).max() - min;
            for (int i = 0; i < count; i++) {
                double u = uniforms[i * dimension + d];
                coordinates[d][i] = min + width * (mirrored ? Source.reflect(u) : Law.positive(u));
            }
        }
        double[] membership = region == null ? null : region.evaluate(coordinates, count);
        double[] heights = integrand.evaluate(coordinates, count);
        for (int i = 0; i < count; i++) {
            inside[i] = membership == null || finite("region", membership[i], i) != 0;
            if (inside[i]) {
                values[i] += weight * finite("integrand", heights[i], i);
                hits++;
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
