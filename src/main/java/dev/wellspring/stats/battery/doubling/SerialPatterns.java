package dev.wellspring.stats.battery.doubling;

import dev.wellspring.stats.PValues;
import java.util.Optional;

/**
 * The serial test on overlapping windows of symbols: Good, "The serial test for sampling numbers and other tests for randomness"
 * (1953). Its counts are judged through their Walsh-Hadamard transform, as by Yuen, "Testing random number generators by Walsh
 * transform" (1977). Each coefficient is the parity of some bits of the window. One that includes the newest symbol is a fresh fair
 * coin at every step, so its law is exactly binomial although the windows overlap.
 */
record SerialPatterns(Symbols symbols, int window) implements StretchTest {
    /** The sum of squares is trusted far in its tail only where each pattern expects this many. */
    private static final int LEAST_EXPECTED = 100;

    @Override
    public String name() {
        return "serial(" + symbols.id() + ")";
    }

    @Override
    public int counters() {
        return 1 << (symbols.bits() * window);
    }

    @Override
    public void count(Stretch stretch, long[] counts) {
        Symbols.Sequence sequence = symbols.reader().apply(stretch);
        int[] values = sequence.values();
        int bits = symbols.bits();
        int pattern = 0;
        for (int i = 0; i < Math.min(window - 1, sequence.length()); i++) {
            pattern = pattern << bits | values[i];
        }
        for (int i = window - 1; i < sequence.length(); i++) {
            pattern = pattern << bits | values[i];
            counts[pattern & (counts.length - 1)]++;
        }
    }

    @Override
    public Optional<Evidence> judge(long[] counts) {
        long[] spectrum = transformed(counts);
        long n = spectrum[0];
        if (n == 0) {
            return Optional.empty();
        }
        int newest = (1 << symbols.bits()) - 1;
        int parities = 0;
        int worst = 1;
        double squares = 0;
        for (int mask = 1; mask < spectrum.length; mask++) {
            if ((mask & newest) != 0) {
                parities++;
                squares += (double) spectrum[mask] * (double) spectrum[mask] / (double) n;
                worst = Math.abs(spectrum[mask]) > Math.abs(spectrum[worst]) ? mask : worst;
            }
        }
        double alone = PValues.amongSeveral(PValues.binomial((n + spectrum[worst]) / 2, n, 0.5), parities);
        double together =
                n < (long) LEAST_EXPECTED * counts.length ? 1 : PValues.twoSided(PValues.chiSquare(squares, parities));
        int span = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(worst)) / symbols.bits() + 1;
        return Optional.of(new Evidence(
                squares,
                PValues.amongSeveral(Math.min(alone, together), 2),
                () -> "There is a pattern in " + symbols.description()
                        + (together < alone
                                ? ", within " + window + " in a row."
                                : span == 1 ? ": they are uneven." : ", over " + span + " in a row.")));
    }

    private static long[] transformed(long[] counts) {
        long[] spectrum = counts.clone();
        for (int half = 1; half < spectrum.length; half *= 2) {
            for (int from = 0; from < spectrum.length; from += 2 * half) {
                for (int i = from; i < from + half; i++) {
                    long other = spectrum[i + half];
                    spectrum[i + half] = spectrum[i] - other;
                    spectrum[i] += other;
                }
            }
        }
        return spectrum;
    }
}
