package dev.wellspring.stats.battery.doubling;

import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * A serial test on the words' remainders by a divisor of 2^32 - 1. Modulo that, a rotation is a multiplication, so a generator made of
 * additions and rotations is linear but for its carries: Kelsey, Schneier and Wagner, "Mod n cryptanalysis" (1999). The counts are judged
 * through their Fourier transform. A coefficient that includes the newest remainder is a sum of independent roots of unity.
 */
record ResiduePatterns(int wordBits, int modulus, int window) implements StretchTest {
    /** From here on, twice the normal law's tail covers the true one as far out as a verdict goes. */
    private static final int LEAST_WINDOWS = 100_000;

    @Override
    public String name() {
        return "residues(" + wordBits + ",mod-" + modulus + ")";
    }

    @Override
    public int counters() {
        return ArithmeticUtils.pow(modulus, window);
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        int[] residues = stretch.spare();
        int n = stretch.length * (Long.SIZE / wordBits);
        // The remainder by two multiplications: Lemire, Kaser and Kurz, "Faster remainder by direct computation"
        // (2019).
        long reciprocal = (1L << 40) / modulus + 1;
        long fraction = (1L << 40) - 1;
        for (int i = 0; i < stretch.length; i++) {
            long low = stretch.words[i] & 0xFFFFFFFFL;
            long high = stretch.words[i] >>> Integer.SIZE;
            if (wordBits == Long.SIZE) {
                residues[i] = (int) (((low + high) * reciprocal & fraction) * modulus >>> 40);
            } else {
                residues[2 * i] = (int) ((low * reciprocal & fraction) * modulus >>> 40);
                residues[2 * i + 1] = (int) ((high * reciprocal & fraction) * modulus >>> 40);
            }
        }
        int pattern = 0;
        for (int i = 0; i < Math.min(n, window); i++) {
            pattern = pattern * modulus + residues[i];
        }
        for (int i = window; i < n; i++) {
            pattern = pattern * modulus + (residues[i] - residues[i - window] * counts.length);
            counts[pattern]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        double n = (double) Arrays.stream(counts).sum();
        if (n < LEAST_WINDOWS) {
            return Optional.empty();
        }
        double[] real = Arrays.stream(counts).asDoubleStream().toArray();
        double[] imaginary = new double[real.length];
        for (int stride = 1; stride < real.length; stride *= modulus) {
            transformDigit(real, imaginary, stride);
        }
        double greatest = IntStream.range(0, real.length)
                .filter(frequency -> frequency % modulus != 0)
                .mapToDouble(frequency ->
                        (real[frequency] * real[frequency] + imaginary[frequency] * imaginary[frequency]) / n)
                .max()
                .orElseThrow();
        return Optional.of(new Evidence(
                greatest,
                PValues.amongSeveral(StrictMath.exp(-greatest), real.length),
                () -> "The remainders of successive " + wordBits + "-bit words on division by " + modulus
                        + " are related, as in a generator that only adds and rotates."));
    }

    private void transformDigit(double[] real, double[] imaginary, int stride) {
        double[] cosines = IntStream.range(0, modulus)
                .mapToDouble(k -> StrictMath.cos(2 * Math.PI * k / modulus))
                .toArray();
        double[] sines = IntStream.range(0, modulus)
                .mapToDouble(k -> StrictMath.sin(2 * Math.PI * k / modulus))
                .toArray();
        double[] x = real.clone();
        double[] y = imaginary.clone();
        for (int at = 0; at < real.length; at++) {
            int frequency = at / stride % modulus;
            real[at] = 0;
            imaginary[at] = 0;
            for (int digit = 0; digit < modulus; digit++) {
                int from = at + (digit - frequency) * stride;
                int turn = digit * frequency % modulus;
                real[at] += x[from] * cosines[turn] - y[from] * sines[turn];
                imaginary[at] += x[from] * sines[turn] + y[from] * cosines[turn];
            }
        }
    }
}
