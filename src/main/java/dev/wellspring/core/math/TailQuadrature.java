package dev.wellspring.core.math;

import java.util.function.DoubleUnaryOperator;

/**
 * A tail of a nearly normal density by direct quadrature. At large parameters the usual series and continued fractions
 * need about sqrt(a) terms near the centre; this costs the same at any size.
 */
final class TailQuadrature {
    /** The least shape at which it is used. */
    static final double LARGE = 1000;

    /** The furthest relative distance from the centre. Beyond it the usual expansions converge quickly. */
    static final double NEAR = 0.3;

    private static final GaussLegendre RULE = new GaussLegendre(28);

    private TailQuadrature() {}

    /** The density's argument is the distance from the centre. */
    static double of(DoubleUnaryOperator density, double distance, double sd, boolean upper) {
        double z = Math.abs(distance) / sd;
        // Far enough for the density to fall by e^-37, with a margin for skew.
        double width = 1.25 * sd * 74 / (Math.sqrt(z * z + 74) + z);
        double away = RULE.integrate(density, distance, distance < 0 ? -width : width);
        return (distance < 0) != upper ? away : 1 - away;
    }
}
