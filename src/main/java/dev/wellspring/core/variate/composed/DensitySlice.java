package dev.wellspring.core.variate.composed;

import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.GaussLegendre;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A continuous law truncated to a far tail or a narrow interval, where its CDF has no digits left. The density is taken
 * relative to its value at the inner end, and integrated outwards on panels that widen while it stays smooth.
 */
final class DensitySlice implements Truncated.Slice {
    private static final GaussLegendre RULE = new GaussLegendre(10);
    private static final int MAX_PANELS = 4000;
    private static final int BYTES_PER_PANEL = 64;
    private static final double NEGLIGIBLE = 1e-19;

    private final Law whole;

    /** The direction of integration: 1 towards larger x, and -1 towards smaller x. */
    private final int direction;

    private final double level;

    /** The panels' edges from the inner end, and the integral over each panel. */
    private final List<Double> edges = new ArrayList<>();

    private final List<Double> areas = new ArrayList<>();

    /** The integral beyond each edge, summed from the far end so that the tail keeps its precision. */
    private double[] beyond = {};

    private DensitySlice(Law whole, int direction, double level) {
        this.whole = whole;
        this.direction = direction;
        this.level = level;
    }

    /** Null where the density cannot be integrated. */
    static Truncated.@Nullable Slice of(Law whole, double min, double max) {
        boolean upwards = !Double.isFinite(max) || (Double.isFinite(min) && max > whole.quantile(0.5));
        double inner = upwards ? min : max;
        double outer = upwards ? Math.min(max, Double.MAX_VALUE / 4) : Math.max(min, -Double.MAX_VALUE / 4);
        double level = whole.logDensity(upwards ? Math.nextUp(inner) : Math.nextDown(inner));
        DensitySlice slice = new DensitySlice(whole, upwards ? 1 : -1, level);
        return Double.isFinite(level) && slice.integrate(inner, outer) ? slice : null;
    }

    private boolean integrate(double inner, double outer) {
        // The logarithm of a far density is large, and its rounding sets how closely two rules can agree.
        double tolerance = 1e-13 + 16 * Math.ulp(level);
        double total = 0;
        double edge = inner;
        edges.add(edge);
        for (double width = Math.max(16 * Math.ulp(inner), 1e-200); edge != outer; ) {
            double next = width >= Math.abs(outer - edge) ? outer : edge + direction * width;
            double middle = edge / 2 + next / 2;
            double area = between(edge, middle) + between(middle, next);
            double noise = 4 * Math.ulp(edge) * height(middle);
            if (!(Math.abs(between(edge, next) - area) <= tolerance * area + noise + 1e-16 * total)
                    && width > 64 * Math.ulp(edge)) {
                width = Math.abs(next - edge) / 2;
                continue;
            }
            CurrentBudget.get().reserve(BYTES_PER_PANEL);
            edges.add(next);
            areas.add(area);
            total += area;
            if (!Double.isFinite(total) || areas.size() > MAX_PANELS) {
                return false;
            }
            edge = area < NEGLIGIBLE * total && height(next) * Math.abs(next - inner) < NEGLIGIBLE * total
                    ? outer
                    : next;
            width *= 2;
        }
        beyond = new double[edges.size()];
        for (int i = areas.size() - 1; i >= 0; i--) {
            beyond[i] = beyond[i + 1] + areas.get(i);
        }
        return total > 0;
    }

    @Override
    public double cdf(double x) {
        int panel = lastPanel(i -> direction * (x - edges.get(i)) >= 0);
        double end = edges.get(panel + 1);
        double outside = direction * (x - end) >= 0 ? 0 : (beyond[panel + 1] + between(x, end)) / beyond[0];
        return direction > 0 ? 1 - outside : outside;
    }

    /** Newton's method inside a panel, kept within a bracket. */
    @Override
    public double quantile(double u) {
        double target = (direction > 0 ? 1 - u : u) * beyond[0];
        int panel = lastPanel(i -> beyond[i] >= target);
        double end = edges.get(panel + 1);
        double wanted = target - beyond[panel + 1];
        double near = edges.get(panel);
        double far = end;
        double x = end + (near - end) * Math.min(1, wanted / Math.max(areas.get(panel), Double.MIN_NORMAL));
        for (int i = 0; i < 60; i++) {
            double excess = between(x, end) - wanted;
            near = excess > 0 ? x : near;
            far = excess > 0 ? far : x;
            double next = x + direction * excess / height(x);
            if (Math.abs(excess) <= 1e-14 * target || next == x) {
                break;
            }
            x = direction * (next - near) > 0 && direction * (far - next) > 0 ? next : near / 2 + far / 2;
        }
        return x;
    }

    @Override
    public double logMass() {
        return level + Elementary.log(beyond[0]);
    }

    /** The last panel at whose inner edge a condition holds. */
    private int lastPanel(IntPredicate holds) {
        int low = 0;
        for (int high = areas.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private double between(double from, double to) {
        CurrentBudget.step();
        return RULE.integrate(this::height, from, to - from);
    }

    private double height(double x) {
        return Elementary.exp(whole.logDensity(x) - level);
    }
}
