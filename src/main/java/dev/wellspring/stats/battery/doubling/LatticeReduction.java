package dev.wellspring.stats.battery.doubling;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The reduction of Lenstra, Lenstra and Lovász in floating point, after Schnorr and Euchner, "Lattice basis reduction" (1994). The basis
 * holds whole numbers below 2^53. Lost precision can only give a longer vector, and the steps are limited.
 */
final class LatticeReduction {
    private static final double LOVASZ = 0.9;
    private static final int MOST_STEPS = 400_000;

    private final double[][] basis;

    /** The Gram-Schmidt coefficients, and the squared lengths of the orthogonal parts. */
    private final double[][] mu;

    private final double[] squares;
    private final double[] products;

    LatticeReduction(double[][] basis) {
        this.basis = basis;
        mu = new double[basis.length][basis.length];
        squares = new double[basis.length];
        products = new double[basis.length];
    }

    double[] shortest() {
        for (int row = 0, step = 0; row < basis.length && step < MOST_STEPS; step++) {
            orthogonalise(row);
            if (shorten(row)) {
                continue;
            }
            if (row > 0 && squares[row] < (LOVASZ - mu[row][row - 1] * mu[row][row - 1]) * squares[row - 1]) {
                double[] swapped = basis[row];
                basis[row] = basis[row - 1];
                basis[--row] = swapped;
            } else {
                row++;
            }
        }
        return Arrays.stream(basis)
                .min(Comparator.comparingDouble(row -> dot(row, row, row.length)))
                .orElseThrow();
    }

    private void orthogonalise(int row) {
        for (int j = 0; j < row; j++) {
            products[j] = dot(basis[row], basis[j], basis.length) - dot(mu[j], products, j);
            mu[row][j] = products[j] / squares[j];
        }
        squares[row] = dot(basis[row], basis[row], basis.length) - dot(mu[row], products, row);
    }

    /** Takes whole multiples of the earlier rows from this one. True if one was so large that the coefficients must be found again. */
    private boolean shorten(int row) {
        boolean large = false;
        for (int j = row - 1; j >= 0; j--) {
            if (Math.abs(mu[row][j]) > 0.51) {
                double times = Math.rint(mu[row][j]);
                large |= Math.abs(times) > 0x1p8;
                subtract(basis[row], basis[j], times, basis.length);
                subtract(mu[row], mu[j], times, j);
                mu[row][j] -= times;
            }
        }
        return large;
    }

    private static void subtract(double[] from, double[] other, double times, int length) {
        for (int i = 0; i < length; i++) {
            from[i] -= times * other[i];
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
