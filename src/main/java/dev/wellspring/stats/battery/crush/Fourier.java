package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;

import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The power at each frequency of a sequence of bits, summed over replications. Erdmann, "Empirical tests of binary keystreams" (1992). */
final class Fourier {
    static final CrushFamily FAMILY = new CrushFamily(
            "fourier",
            "The spectrum of 2^14 bits. It needs many replications; the batteries have 50,000.",
            Fourier::trial,
            REPEATS.withExample("1000"),
            R,
            S);

    private static final int LENGTH = 1 << 14;
    private static final int FREQUENCIES = LENGTH / 4;

    /** The skew of a sum of N powers adds about 200 / N to A^2, and less than this over N. */
    private static final double SKEW = 300;

    private static final int ENOUGH = 2000;

    static {
        // The FFT library's own thread pool would not share the cores with other requests, and would delay shutdown.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Fourier() {}

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        int each = LENGTH / field.s() + 1;
        return PreparedTest.of(0, (double) repeats * each, words -> {
            DoubleFFT_1D transform = new DoubleFFT_1D(LENGTH);
            double[] signal = new double[LENGTH];
            double[] powers = new double[FREQUENCIES];
            Packing.blocks(words, field, repeats, each * field.s(), bits -> {
                for (int i = 0; i < LENGTH; i++) {
                    // A bit of 0 sets the sign of 1.0.
                    signal[i] =
                            Double.longBitsToDouble((~(bits[i >>> 6] << i) & Long.MIN_VALUE) | 0x3FF0_0000_0000_0000L);
                }
                transform.realForward(signal);
                for (int j = 1; j <= FREQUENCIES; j++) {
                    powers[j - 1] += signal[2 * j] * signal[2 * j] + signal[2 * j + 1] * signal[2 * j + 1];
                }
            });
            double spread = Math.sqrt((double) repeats * (1 - 2.0 / LENGTH));
            Outcome outcome = EdfSample.test(
                    "Fourier3",
                    Arrays.stream(powers)
                            .map(power -> Gaussian.cdf((power / LENGTH - (double) repeats) / spread))
                            .toArray());
            // A is a norm, so the skew moves it by at most its own root; and the tail of A^2 lies below exp(-A^2).
            double excess = Math.max(0, Math.sqrt(outcome.statistic()) - Math.sqrt(SKEW / (double) repeats));
            return repeats >= ENOUGH
                    ? outcome
                    : new Outcome(
                            outcome.test(),
                            outcome.statistic(),
                            outcome.pValue(),
                            Math.exp(-excess * excess),
                            "With fewer than " + ENOUGH
                                    + " repeats this p-value is too small for a good generator too. The verdict allows for that.");
        });
    }
}
