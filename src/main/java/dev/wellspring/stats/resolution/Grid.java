package dev.wellspring.stats.resolution;

import dev.wellspring.core.input.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;

/** The values origin + k numerator / denominator. The step is a fraction so that k / 100 is the double that "0.29" reads as. */
public record Grid(double numerator, double denominator, double origin) implements Resolution {
    public static Grid ofDecimals(int places) {
        return new Grid(1, Math.pow(10, places), 0);
    }

    public double step() {
        return numerator / denominator;
    }

    /** How many steps x lies from the origin. */
    double steps(double x) {
        return (x - origin) * denominator / numerator;
    }

    /** How far x is from the grid. */
    double miss(double x) {
        return Math.abs(x - nearest(x));
    }

    @Override
    public double nearest(double x) {
        return at(Math.rint(steps(x)));
    }

    @Override
    public double next(double recorded) {
        return at(Math.rint(steps(recorded)) + 1);
    }

    @Override
    public double previous(double recorded) {
        return at(Math.rint(steps(recorded)) - 1);
    }

    @Override
    public double gapAt(double x) {
        return step();
    }

    @Override
    public String label() {
        return numerator == 1 && Math.log10(denominator) % 1 != 0
                ? "1/" + Numerals.show(denominator)
                : new BigDecimal(step(), new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    @Override
    public String words() {
        return step() == 1 && origin == 0 ? "whole numbers" : "steps of " + label();
    }

    /** Generators divide an integer by a power of two, or by the greatest integer that they give. */
    @Override
    public Rounding usualRounding() {
        long parts = numerator == 1 && origin == 0 && denominator > 4 ? (long) denominator : 0;
        return Long.bitCount(parts) == 1
                ? Rounding.DOWN
                : parts > 0 && Long.bitCount(parts + 1) == 1 ? Rounding.CLOSED : Rounding.NEAREST;
    }

    private double at(double steps) {
        return origin + steps * numerator / denominator;
    }
}
