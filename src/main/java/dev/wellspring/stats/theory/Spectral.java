package dev.wellspring.stats.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Algorithm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The spectral test in one dimension. Coveyou and MacPherson, "Fourier analysis of uniform random number generators",
 * JACM 14 (1967); Knuth, TAOCP 2, 3.3.4.
 *
 * @param nuSquared the squared length of {@code normal}, the shortest vector of the dual lattice
 * @param planes how many parallel planes with that normal hold a tuple
 * @param planesCounted they were counted over the seed's whole sequence; otherwise {@code planes} is how many meet the
 *     cube, and some near its corners may be empty
 * @param distance between those planes
 * @param merit nu as a share of the most that any lattice this dense could have, from 0 to 1
 */
public record Spectral(
        int dimension,
        String nuSquared,
        List<String> normal,
        BigInteger planes,
        boolean planesCounted,
        double distance,
        double merit) {
    private static final int HIGHEST = 8;

    /** Hermite's constant to the power of the dimension, from dimension 2. */
    private static final double[] HERMITE = {4.0 / 3, 2, 4, 8, 64.0 / 3, 64, 256};

    /**
     * Runs the test in each dimension from 2 up. The increment only shifts the lattice, so it does not affect
     * distances.
     */
    static List<Spectral> of(Recurrence recurrence, Algorithm algorithm, List<BigInteger> seed) {
        return IntStream.rangeClosed(2, HIGHEST)
                .mapToObj(dimension -> of(recurrence, algorithm, seed, dimension))
                .toList();
    }

    private static Spectral of(Recurrence recurrence, Algorithm algorithm, List<BigInteger> seed, int dimension) {
        List<BigInteger> multipliers = recurrence.multipliers();
        BigInteger m = recurrence.m();
        int order = multipliers.size();
        // Each row is a relation that every tuple keeps: a multiple of m, or the recurrence at one place.
        BigInteger[][] dual = new BigInteger[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            Arrays.fill(dual[i], ZERO);
            dual[i][i] = i < order ? m : ONE;
            for (int back = 1; i >= order && back <= order; back++) {
                dual[i][i - back] = multipliers.get(back - 1).negate();
            }
        }
        BigInteger[] normal = Lattice.shortestVector(dual);
        BigInteger nuSquared = Lattice.dot(normal, normal);
        double logNu = Math.log(nuSquared.doubleValue()) / 2;
        double logBest = (Math.log(HERMITE[dimension - 2]) / 2 + Math.min(order, dimension) * Math.log(m.doubleValue()))
                / dimension;
        OptionalInt counted = recurrence.isServed() ? Planes.counted(normal, algorithm, seed) : OptionalInt.empty();
        return new Spectral(
                dimension,
                nuSquared.toString(),
                Arrays.stream(normal).map(BigInteger::toString).toList(),
                counted.isPresent()
                        ? BigInteger.valueOf(counted.getAsInt())
                        : Planes.inCube(normal, recurrence.level(normal), recurrence.least(), m),
                counted.isPresent(),
                Math.exp(-logNu),
                Math.exp(logNu - logBest));
    }
}
