package dev.wellspring.stats.theory;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Generator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** How many of the parallel planes h . u = constant hold a tuple of successive values. */
final class Planes {

    /** A sequence is walked if it has no more outputs than this. */
    static final int LONGEST_WALK = 1 << 22;

    /** The limit on planes to count, since they are told apart in doubles and marked in a bit set of this size. */
    private static final BigInteger MOST_COUNTED = BigInteger.ONE.shiftLeft(26);

    private static final int BLOCK = 4096;

    private Planes() {}

    /**
     * The planes that meet the cube of residues from {@code least} to m - 1. Marsaglia, "Random numbers fall mainly in
     * the planes", PNAS 61 (1968), has the case with no increment.
     *
     * @param level h . x modulo m, which is the same for every tuple x
     */
    static BigInteger inCube(BigInteger[] normal, BigInteger level, BigInteger least, BigInteger m) {
        BigInteger greatest = m.subtract(BigInteger.ONE);
        BigInteger lowest = BigInteger.ZERO;
        BigInteger highest = BigInteger.ZERO;
        for (BigInteger h : normal) {
            lowest = lowest.add(h.multiply(h.signum() > 0 ? least : greatest));
            highest = highest.add(h.multiply(h.signum() > 0 ? greatest : least));
        }
        BigInteger first = lowest.add(level.subtract(lowest).mod(m));
        return highest.subtract(first).divide(m).add(BigInteger.ONE);
    }

    /** The planes that the seed's own tuples lie on, by walking its whole sequence. Empty where that is too long. */
    static OptionalInt counted(BigInteger[] normal, Algorithm algorithm, List<BigInteger> seed) {
        BigInteger length = algorithm.length(seed);
        BigInteger reach = Lattice.magnitudes(normal);
        if (length.compareTo(BigInteger.valueOf(LONGEST_WALK)) > 0 || reach.compareTo(MOST_COUNTED) > 0) {
            return OptionalInt.empty();
        }
        double[] h = Arrays.stream(normal).mapToDouble(BigInteger::doubleValue).toArray();
        int overlap = h.length - 1;
        Generator generator = algorithm.at(seed, BigInteger.ZERO);
        long[] outputs = new long[BLOCK * algorithm.output().words()];
        double[] u = new double[overlap + BLOCK];
        generator.fill(outputs, overlap);
        algorithm.output().uniforms(outputs, 0, u, 0, overlap);
        BitSet met = new BitSet();
        int middle = reach.intValue();
        double first = Double.NaN;
        for (int left = length.intValue(); left > 0; left -= BLOCK) {
            generator.fill(outputs, BLOCK);
            algorithm.output().uniforms(outputs, 0, u, overlap, BLOCK);
            first = Double.isNaN(first) ? height(h, u, 0) : first;
            for (int i = 0; i < BLOCK; i++) {
                met.set(middle + (int) Math.rint(height(h, u, i) - first));
            }
            System.arraycopy(u, BLOCK, u, 0, overlap);
        }
        return OptionalInt.of(met.cardinality());
    }

    private static double height(double[] h, double[] u, int from) {
        double sum = 0;
        for (int j = 0; j < h.length; j++) {
            sum += h[j] * u[from + j];
        }
        return sum;
    }
}
