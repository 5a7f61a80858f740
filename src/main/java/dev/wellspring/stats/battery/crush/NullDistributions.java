package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.math.Gaussian;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Statistics as outcomes, with TestU01's p-values. */
final class NullDistributions {
    static final double LEAST_EXPECTED = 10;

    private NullDistributions() {}

    /** With only a few classes, an exact fit is likely enough that it must not count against a generator. */
    static Outcome chiSquare(String name, double statistic, double degrees) {
        double p = PValues.chiSquare(statistic, degrees);
        return degrees < 10 ? Outcome.oneSided(name, statistic, p) : Outcome.twoSided(name, statistic, p);
    }

    /** The sum of the replications' statistics. */
    static Outcome chiSquare(String name, long repeats, double degrees, DoubleSupplier statistic) {
        return chiSquare(name, sum(repeats, statistic), (double) repeats * degrees);
    }

    /** The upper tail of the sum of the replications' standard normals. */
    static Outcome normal(String name, long repeats, DoubleSupplier z) {
        double sum = sum(repeats, z);
        return Outcome.twoSided(name, sum, Gaussian.cdf(-sum / Math.sqrt((double) repeats)));
    }

    static Outcome poisson(String name, double count, double mean) {
        double left = RegularizedGamma.Q.value(count + 1, mean);
        double right = count == 0 ? 1 : RegularizedGamma.P.value(count, mean);
        return discrete(name, count, left, right);
    }

    /** The right tail if that is smaller, and otherwise one less the left. Each tail includes the value itself. */
    static Outcome discrete(String name, double statistic, double left, double right) {
        return Outcome.twoSided(name, statistic, right < left ? right : left > 0.5 ? 0.5 : 1 - left);
    }

    /** The outcome of a test that was stopped because a bad generator would keep it from ending. */
    static Outcome stopped(String name, String why) {
        return new Outcome(name, Double.NaN, 0, 0, why);
    }

    static double sum(long repeats, DoubleSupplier statistic) {
        double sum = 0;
        for (long i = 0; i < repeats; i++) {
            sum += statistic.getAsDouble();
        }
        return sum;
    }

    /** C(n, k) / 2^n. */
    static double fair(int n, int k) {
        return BinomialDistribution.of(n, 0.5).probability(k);
    }

    /** Pearson's sum for equally likely cells, whose counts are unsigned. */
    static double evenness(int[] counts, double total) {
        double expected = total / counts.length;
        double sum = 0;
        for (int count : counts) {
            double excess = (double) Integer.toUnsignedLong(count) - expected;
            sum += excess * excess;
        }
        return sum / expected;
    }

    /**
     * The n-th power of each base, by repeated squaring, which overwrites the bases. For small powers that is several times as
     * quick as {@code Math.pow}.
     */
    static void powers(double[] bases, int n, double[] powers, int count) {
        Arrays.fill(powers, 0, count, 1);
        for (int rest = n; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                multiply(powers, bases, count);
            }
            if (rest > 1) {
                multiply(bases, bases, count);
            }
        }
    }

    private static void multiply(double[] products, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            products[i] *= factors[i];
        }
    }
}
