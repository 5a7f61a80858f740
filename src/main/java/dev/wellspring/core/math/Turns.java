package dev.wellspring.core.math;

/**
 * Sine and cosine of 2 pi t, for t from -1 to 1. A fraction of a turn reduces exactly, so a table and the addition
 * formula are accurate everywhere, at a fraction of StrictMath's cost.
 */
public final class Turns {
    private static final int STEPS = 256;
    private static final double[] SINES = sines();

    private Turns() {}

    public static double sin(double turns) {
        return shifted(turns, 0);
    }

    public static double cos(double turns) {
        return shifted(turns, STEPS / 4);
    }

    private static double shifted(double turns, int steps) {
        double nearest = Math.rint(turns * STEPS);
        double x = (turns * STEPS - nearest) * (2 * Math.PI / STEPS);
        double square = x * x;
        double sine = x - x * square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)));
        double versine = square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
        int step = (int) nearest + steps;
        double base = SINES[step & (STEPS - 1)];
        return base + (SINES[(step + STEPS / 4) & (STEPS - 1)] * sine - base * versine);
    }

    private static double[] sines() {
        double[] sines = new double[STEPS];
        for (int i = 1; i <= STEPS / 4; i++) {
            double sine = StrictMath.sin(2 * Math.PI * i / STEPS);
            sines[i] = sine;
            sines[STEPS / 2 - i] = sine;
            sines[STEPS / 2 + i] = -sine;
            sines[STEPS - i] = -sine;
        }
        return sines;
    }
}
