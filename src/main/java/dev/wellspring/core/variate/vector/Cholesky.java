package dev.wellspring.core.variate.vector;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Factors a covariance that may be singular. Pivots are taken in order, which gives the textbook factor, until one is
 * small; then the largest is taken, as in Higham, "Analysis of the Cholesky decomposition of a semi-definite matrix"
 * (1990). The work is done on correlations, so that the tolerances do not depend on units.
 */
final class Cholesky {
    private static final double SAFE_PIVOT = 1e-4;
    private static final double ZERO_PIVOT = 1e-13;
    private static final double TOLERANCE = 1e-9;

    private Cholesky() {}

    /** The n columns of L, where L times its transpose is the matrix. */
    static double[][] columns(double[] covariance, int n) {
        double[] sd = IntStream.range(0, n)
                .mapToDouble(i -> Math.sqrt(covariance[i * n + i]))
                .toArray();
        double[][] rest = correlations(covariance, sd);
        double[][] columns = new double[n][n];
        for (double[] column : columns) {
            CurrentBudget.step();
            int pivot = pivot(rest);
            if (!(rest[pivot][pivot] > ZERO_PIVOT)) {
                break;
            }
            double root = Math.sqrt(rest[pivot][pivot]);
            Arrays.setAll(column, i -> rest[pivot][i] / root);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    rest[i][j] -= column[i] * column[j];
                }
                rest[i][pivot] = 0;
            }
            Arrays.fill(rest[pivot], 0);
            Arrays.setAll(column, i -> column[i] * sd[i]);
        }
        if (!Arrays.stream(rest).flatMapToDouble(Arrays::stream).allMatch(left -> Math.abs(left) <= TOLERANCE)) {
            throw notSemiDefinite();
        }
        return columns;
    }

    private static double[][] correlations(double[] covariance, double[] sd) {
        int n = sd.length;
        double[][] correlations = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = covariance[i * n + j];
                double correlation = entry == 0 ? 0 : entry / sd[i] / sd[j];
                if (!(Math.abs(correlation) <= 1 + TOLERANCE)) {
                    throw notSemiDefinite();
                }
                if (Math.abs(entry - covariance[j * n + i]) > TOLERANCE * sd[i] * sd[j]) {
                    throw new BadInputException(
                            "covariance",
                            "must be symmetric, but is not in row " + (i + 1) + ", column " + (j + 1) + ".");
                }
                correlations[i][j] = correlation;
                correlations[j][i] = correlation;
            }
        }
        return correlations;
    }

    private static int pivot(double[][] rest) {
        int largest = 0;
        for (int i = 0; i < rest.length; i++) {
            if (rest[i][i] > SAFE_PIVOT) {
                return i;
            }
            largest = rest[i][i] > rest[largest][largest] ? i : largest;
        }
        return largest;
    }

    private static BadInputException notSemiDefinite() {
        return new BadInputException("covariance", "is not positive semi-definite, so no normal law has it.");
    }
}
