package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates an inverse CDF by quintics through points of the CDF, halving each piece until it is increasing and its error
 * in u is small. After Derflinger, Hormann and Leydold, "Random variate generation by numerical inversion when only the
 * density is known", ACM TOMACS 20 (2010).
 */
final class TableBuilder {
    /** A quarter of the documented error bound of 1e-10 in u, since the error is only sampled. */
    private static final double TOLERANCE = 2.5e-11;

    /** On a piece this narrow, any value between its ends is within the error bound. */
    private static final double NARROWEST = 0x1p-35;

    /** The widest piece allowed. On a wider one, rounding could reverse the order of neighbouring values. */
    private static final double WIDEST = 0x1p-6;

    private static final int MAX_PIECES = 8192;
    private static final int DEGREE = 5;

    /** The extremes of Chebyshev's polynomial, on [0, 1]. */
    private static final double[] NODES = {
        0, 0.0954915028125263, 0.3454915028125263, 0.6545084971874737, 0.9045084971874737, 1
    };

    private static final int[][] BINOMIALS = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}};

    private final Law law;
    private final List<InverseTable.Piece> pieces = new ArrayList<>();

    TableBuilder(Law law) {
        this.law = law;
    }

    InverseTable build() {
        split(0, 1, law.atZero(), law.quantile(Output.BELOW_ONE));
        return new InverseTable(pieces);
    }

    private void split(double from, double width, double first, double last) {
        CurrentBudget.step();
        double[] coefficients = width > WIDEST ? null : fit(from, width, first, last);
        if (coefficients != null || width <= NARROWEST) {
            add(from, width, first, last, coefficients);
            return;
        }
        double middle = from + width / 2;
        double x = Math.max(first, Math.min(last, law.quantile(middle)));
        if (!(Math.abs(law.cdf(x) - middle) <= TOLERANCE)) {
            throw new BadInputException(
                    "method",
                    "table cannot keep within 1e-10 in u here: near x = " + Numerals.show(x)
                            + " the CDF jumps by more than that from one double to the next, or is not known so closely. Use method=inversion.");
        }
        split(from, width / 2, first, x);
        split(middle, width / 2, x, last);
    }

    private void add(double from, double width, double first, double last, double @Nullable [] coefficients) {
        if (pieces.size() == MAX_PIECES) {
            throw new BadInputException(
                    "method",
                    "table would need more than the limit of " + MAX_PIECES
                            + " pieces for this law. Use method=inversion.");
        }
        CurrentBudget.get().reserve(InverseTable.BYTES_PER_PIECE);
        double[] c = coefficients != null
                ? coefficients
                : DoubleStream.generate(() -> Double.NaN).limit(DEGREE + 1).toArray();
        pieces.add(new InverseTable.Piece(from, 1 / width, first, last, c[1], c[2], c[3], c[4], c[5]));
    }

    /** Coefficients by power of t, or null if no quintic will do. */
    private double @Nullable [] fit(double from, double width, double first, double last) {
        double[] t = NODES.clone();
        double[] rise = new double[DEGREE + 1];
        rise[DEGREE] = last - first;
        for (int i = 1; i < DEGREE; i++) {
            double x = first + (last - first) * NODES[i];
            rise[i] = x - first;
            t[i] = (law.cdf(x) - from) / width;
        }
        double[] coefficients = through(t, rise);
        if (!risesSteadily(coefficients, last - first)) {
            return null;
        }
        for (int i = 0; i < DEGREE; i++) {
            for (int third = 1; third <= 2; third++) {
                double at = t[i] + (t[i + 1] - t[i]) * third / 3;
                if (!(at > 0
                        && at < 1
                        && Math.abs(law.cdf(first + horner(coefficients, at)) - (from + width * at)) <= TOLERANCE)) {
                    return null;
                }
            }
        }
        return coefficients;
    }

    /** Newton's divided differences, multiplied out. */
    private static double[] through(double[] t, double[] heights) {
        double[] c = heights.clone();
        for (int order = 1; order <= DEGREE; order++) {
            for (int i = DEGREE; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - order]);
            }
        }
        for (int node = DEGREE - 1; node >= 0; node--) {
            for (int i = node; i < DEGREE; i++) {
                c[i] -= t[node] * c[i + 1];
            }
        }
        return c;
    }

    /** The slope lies within its Bernstein coefficients, so if all are well above 0 the piece increases throughout. */
    private static boolean risesSteadily(double[] coefficients, double rise) {
        for (int i = 0; i < DEGREE; i++) {
            double bernstein = 0;
            for (int k = 0; k <= i; k++) {
                bernstein += (k + 1) * coefficients[k + 1] * BINOMIALS[i][k] / BINOMIALS[DEGREE - 1][k];
            }
            if (!(bernstein > rise / 4)) {
                return false;
            }
        }
        return true;
    }

    private static double horner(double[] coefficients, double t) {
        double sum = 0;
        for (int power = DEGREE; power > 0; power--) {
            sum = (sum + coefficients[power]) * t;
        }
        return sum;
    }
}
