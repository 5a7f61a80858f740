package dev.wellspring.stats.resolution;

import java.util.stream.IntStream;

/** A number of significant decimal digits, as %g prints. */
public record SignificantDigits(int digits) implements Resolution {
    private static final int MOST_PLACES = 300;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, MOST_PLACES)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    @Override
    public double nearest(double x) {
        int places = places(x);
        return unscaled(Math.rint(scaled(x, places)), places);
    }

    @Override
    public double next(double recorded) {
        // Just under a power of ten the steps are a tenth as long.
        int places = places(recorded < 0 ? recorded * (1 - 1e-13) : recorded * (1 + 1e-13));
        return unscaled(Math.rint(scaled(recorded, places)) + 1, places);
    }

    @Override
    public double previous(double recorded) {
        return -next(-recorded);
    }

    @Override
    public String label() {
        return digits + (digits == 1 ? " significant digit" : " significant digits");
    }

    boolean holds(double x) {
        return Math.abs(nearest(x) - x) <= 2 * Math.ulp(x);
    }

    private int places(double x) {
        return (int) Math.max(-MOST_PLACES, Math.min(MOST_PLACES, digits - 1 - Math.floor(Math.log10(Math.abs(x)))));
    }

    private static double scaled(double x, int places) {
        return places >= 0 ? x * POWERS_OF_TEN[places] : x / POWERS_OF_TEN[-places];
    }

    private static double unscaled(double x, int places) {
        return scaled(x, -places);
    }
}
