package dev.wellspring.stats.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** The shortest vector of an integer lattice, exactly. */
final class Lattice {
    private final BigInteger[][] basis;
    private final int size;

    /** Gram-Schmidt in integers: d[i] is the Gram determinant of the first i rows, and lambda[i][j] is mu[i][j] d[j+1]. */
    private final BigInteger[] d;

    private final BigInteger[][] lambda;
    private BigInteger[] best;

    private Lattice(BigInteger[][] basis) {
        this.basis = basis;
        size = basis.length;
        d = new BigInteger[size + 1];
        lambda = new BigInteger[size][size];
        d[0] = ONE;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger u = dot(basis[i], basis[j]);
                for (int k = 0; k < j; k++) {
                    u = d[k + 1].multiply(u)
                            .subtract(lambda[i][k].multiply(lambda[j][k]))
                            .divide(d[k]);
                }
                lambda[i][j] = u;
            }
            d[i + 1] = lambda[i][i];
        }
        best = basis[0];
    }

    /** The rows are the basis. Of several shortest vectors, it gives the one with the least sum of magnitudes. */
    static BigInteger[] shortestVector(BigInteger[][] basis) {
        Lattice lattice = new Lattice(basis);
        lattice.reduce();
        lattice.best = basis[0];
        lattice.search(lattice.size - 1, new long[lattice.size], 0);
        return lattice.best;
    }

    static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        return IntStream.range(0, a.length).mapToObj(i -> a[i].multiply(b[i])).reduce(ZERO, BigInteger::add);
    }

    static BigInteger magnitudes(BigInteger[] vector) {
        return Arrays.stream(vector).map(BigInteger::abs).reduce(ZERO, BigInteger::add);
    }

    /** LLL in integers: Cohen, A Course in Computational Algebraic Number Theory, algorithm 2.6.7. */
    private void reduce() {
        for (int k = 1; k < size; ) {
            for (int j = k - 1; j >= 0; j--) {
                sizeReduce(k, j);
            }
            BigInteger swapped =
                    d[k - 1].multiply(d[k + 1]).add(lambda[k][k - 1].pow(2)).divide(d[k]);
            if (swapped.multiply(BigInteger.valueOf(100)).compareTo(d[k].multiply(BigInteger.valueOf(99))) < 0) {
                swap(k, swapped);
                k = Math.max(1, k - 1);
            } else {
                k++;
            }
        }
    }

    private void sizeReduce(int k, int j) {
        BigInteger q = new BigDecimal(lambda[k][j])
                .divide(new BigDecimal(d[j + 1]), 0, RoundingMode.HALF_DOWN)
                .toBigInteger();
        for (int i = 0; i < size; i++) {
            basis[k][i] = basis[k][i].subtract(q.multiply(basis[j][i]));
        }
        for (int i = 0; i <= j; i++) {
            lambda[k][i] = lambda[k][i].subtract(q.multiply(i == j ? d[j + 1] : lambda[j][i]));
        }
    }

    private void swap(int k, BigInteger swapped) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        BigInteger between = lambda[k][k - 1];
        Collections.swap(Arrays.asList(lambda), k, k - 1);
        lambda[k][k - 1] = between;
        for (int i = k + 1; i < size; i++) {
            BigInteger old = lambda[i][k];
            lambda[i][k] = d[k + 1].multiply(lambda[i][k - 1])
                    .subtract(between.multiply(old))
                    .divide(d[k]);
            lambda[i][k - 1] =
                    swapped.multiply(old).add(between.multiply(lambda[i][k])).divide(d[k + 1]);
        }
        d[k] = swapped;
    }

    /**
     * Tries every vector no longer than the first row: Fincke and Pohst, Mathematics of Computation 44 (1985). Doubles
     * only bound the search, with a margin; lengths are compared exactly. {@code used} is in units of that row's.
     */
    private void search(int level, long[] coefficients, double used) {
        if (level < 0) {
            consider(coefficients);
            return;
        }
        double centre = 0;
        for (int i = level + 1; i < size; i++) {
            centre -= (double) coefficients[i] * ratio(lambda[i][level], d[level + 1]);
        }
        double length = Math.min(1e100, ratio(d[level + 1], d[level].multiply(d[1])));
        double reach = Math.sqrt(Math.max(0, 1 + 1e-9 - used) / length);
        for (long x = (long) Math.ceil(centre - reach); (double) x <= centre + reach; x++) {
            coefficients[level] = x;
            search(level - 1, coefficients, used + ((double) x - centre) * ((double) x - centre) * length);
        }
    }

    private void consider(long[] coefficients) {
        BigInteger[] vector = new BigInteger[size];
        Arrays.setAll(
                vector,
                j -> IntStream.range(0, size)
                        .mapToObj(i -> basis[i][j].multiply(BigInteger.valueOf(coefficients[i])))
                        .reduce(ZERO, BigInteger::add));
        int order = dot(vector, vector).compareTo(dot(best, best));
        if (magnitudes(vector).signum() > 0
                && (order < 0 || (order == 0 && magnitudes(vector).compareTo(magnitudes(best)) < 0))) {
            best = vector;
        }
    }

    private static double ratio(BigInteger a, BigInteger b) {
        return new BigDecimal(a)
                .divide(new BigDecimal(b), MathContext.DECIMAL128)
                .doubleValue();
    }
}
