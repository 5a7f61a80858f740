package dev.wellspring.stats.battery.nist;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The discrete Fourier transform test. SP 800-22, section 2.6. */
final class SpectralTest {
    private static final int LEAST = 1000;
    private static final int USUAL = 1_000_000;

    /** The plan for the usual length takes longer to make than to use. It is read-only, and dropped when memory is short. */
    private static final Cache<Integer, DoubleFFT_1D> PLANS =
            Caffeine.newBuilder().softValues().executor(Runnable::run).build();

    static {
        // The FFT library's own thread pool would not share the cores with other requests, and would delay shutdown.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private SpectralTest() {}

    static List<Outcome> run(Bits bits, Budget budget) {
        int n = bits.length();
        if (n < LEAST) {
            return NistSts.tooShort(LEAST, "dft");
        }
        // A length with a large prime factor takes Bluestein's algorithm, on arrays several times as long.
        long bytes = (CommonUtils.getReminder(n, new int[] {4, 2, 3, 5}) >= 211 ? 256L : 72L) * n;
        budget.reserve(bytes);
        double[] signal = new double[n];
        Arrays.setAll(signal, at -> 2 * bits.bit(at) - 1);
        (n == USUAL ? PLANS.get(n, length -> new DoubleFFT_1D(length)) : new DoubleFFT_1D(n)).realForward(signal);
        double threshold = 2.995732274 * n;
        int below = signal[0] * signal[0] < threshold ? 1 : 0;
        for (int k = 1; k < n / 2; k++) {
            below += signal[2 * k] * signal[2 * k] + signal[2 * k + 1] * signal[2 * k + 1] < threshold ? 1 : 0;
        }
        budget.release(bytes);
        return List.of(NistSts.normal("dft", (below - 0.95 * n / 2) / Math.sqrt(n * 0.95 * 0.05 / 4)));
    }
}
