package dev.wellspring.core.variate.custom;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.OrderedBits;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;

/** The user's own CDF, inverted by bisection, which needs no smoothness. */
public final class FromCdf implements Law {
    public static final Family<FromCdf> FAMILY = Family.of(
                    "from-cdf",
                    Family.Group.CUSTOM,
                    "Your own CDF, inverted numerically.",
                    FromCdf::new,
                    Parameter.text("cdf", "An expression in x that rises from 0 at min to 1 at max, to within 1e-6.")
                            .withExample("x^2"),
                    Interval.MIN,
                    Interval.MAX)
            .method(Method.onUniforms(
                    "inversion",
                    "Bisection down to neighbouring doubles: at most 64 evaluations.",
                    "1",
                    law -> new Mapping(law.new Bisection())));

    private static final int GRID = 4096;
    private static final double END_TOLERANCE = 1e-6;
    private static final double ROUNDING = 1e-12;

    private final Expression expression;
    private final DoubleUnaryOperator function;
    private final Interval interval;
    private final double[] grid;
    private final double[] heights;

    private FromCdf(Arguments arguments) {
        expression = Expression.parse("cdf", arguments.text("cdf"), List.of("x"));
        function = UserFunctions.of(expression);
        interval = new Interval(arguments.number("min"), arguments.number("max"));
        CurrentBudget.get().reserve(2L * Double.BYTES * GRID);
        grid = interval.grid(GRID);
        heights = Arrays.stream(grid).map(function).toArray();
        if (!(Math.abs(heights[0]) <= END_TOLERANCE && Math.abs(heights[GRID] - 1) <= END_TOLERANCE)) {
            throw new BadInputException(
                    "cdf",
                    "must be 0 at min and 1 at max, to within 1e-6, but is " + Numerals.show(heights[0]) + " and "
                            + Numerals.show(heights[GRID]) + ".");
        }
        for (int i = 1; i <= GRID; i++) {
            requireBetween(heights[i], heights[i - 1], Double.MAX_VALUE, grid[i]);
            heights[i] = Math.max(heights[i], heights[i - 1]);
        }
    }

    @Override
    public double cdf(double x) {
        return x <= interval.min() ? 0 : x >= interval.max() ? 1 : Math.max(0, Math.min(1, function.applyAsDouble(x)));
    }

    @Override
    public double density(double x) {
        double step = 1e-6 * (interval.max() - interval.min());
        double from = Math.max(interval.min(), x - step);
        double to = Math.min(interval.max(), x + step);
        return interval.contains(x) ? (cdf(to) - cdf(from)) / (to - from) : 0;
    }

    /** It gives nothing where its CDF is flat. */
    @Override
    public boolean canGive(double x) {
        return interval.contains(x) && (density(x) > 0 || cdf(x) < 1e-9 || cdf(x) > 1 - 1e-9);
    }

    @Override
    public double least() {
        return interval.min();
    }

    @Override
    public double greatest() {
        return interval.max();
    }

    @Override
    public double quantile(double u) {
        double[] value = {u};
        new Bisection().accept(value, 1);
        return value[0];
    }

    @Override
    public void quantiles(double[] values, int count) {
        new Bisection().accept(values, count);
    }

    private static void requireBetween(double height, double least, double most, double x) {
        if (!(height >= least - ROUNDING && height <= most + ROUNDING)) {
            throw new BadInputException(
                    "cdf", "must be increasing, but is not near x = " + x + ", where it is " + height + ".");
        }
    }

    /** Bisects a block of uniforms in step, so that the expression is evaluated over blocks. */
    private final class Bisection implements ObjIntConsumer<double[]> {
        private static final int BLOCK = 128;

        private final Expression.Evaluator evaluator = expression.evaluator(BLOCK);
        private final double[][] middles = new double[1][BLOCK];
        private final int[] cells = new int[BLOCK];
        private final long[] low = new long[BLOCK];
        private final long[] high = new long[BLOCK];

        @Override
        public void accept(double[] values, int count) {
            for (int done = 0; done < count; done += BLOCK) {
                int n = Math.min(BLOCK, count - done);
                for (int i = 0; i < n; i++) {
                    values[done + i] = Law.positive(values[done + i]);
                    cells[i] = cell(values[done + i]);
                    low[i] = OrderedBits.flip(Double.doubleToRawLongBits(grid[cells[i]]));
                    high[i] = OrderedBits.flip(Double.doubleToRawLongBits(grid[cells[i] + 1]));
                }
                for (boolean open = true; open; ) {
                    open = halve(values, done, n);
                }
                for (int i = 0; i < n; i++) {
                    values[done + i] = Double.longBitsToDouble(OrderedBits.flip(high[i]));
                }
            }
        }

        private int cell(double u) {
            int cell = 0;
            for (int stride = GRID / 2; stride > 0; stride /= 2) {
                cell += heights[cell + stride] < u ? stride : 0;
            }
            return cell;
        }

        private boolean halve(double[] uniforms, int from, int n) {
            CurrentBudget.step();
            for (int i = 0; i < n; i++) {
                middles[0][i] = Double.longBitsToDouble(OrderedBits.flip(middle(i)));
            }
            double[] found = evaluator.evaluate(middles, n);
            boolean open = false;
            for (int i = 0; i < n; i++) {
                long middle = middle(i);
                if (middle != low[i]) {
                    requireBetween(found[i], heights[cells[i]], heights[cells[i] + 1], middles[0][i]);
                    // All ones where the CDF is still below u. A branch here would be mispredicted half the time.
                    long below = Double.doubleToRawLongBits(found[i] - uniforms[from + i]) >> 63;
                    low[i] += (middle - low[i]) & below;
                    high[i] += (middle - high[i]) & ~below;
                    open = true;
                }
            }
            return open;
        }

        private long middle(int i) {
            return low[i] + ((high[i] - low[i]) >>> 1);
        }
    }
}
