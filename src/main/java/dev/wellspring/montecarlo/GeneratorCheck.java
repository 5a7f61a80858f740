package dev.wellspring.montecarlo;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;
import java.util.List;

/** Warns when the generator's period or resolution is too small for the sample. */
final class GeneratorCheck {
    private GeneratorCheck() {}

    static List<String> warnings(Address address, long outputs, SamplingDesign design) {
        BigInteger period = address.algorithm().length(address.seed());
        if (address.isReplayable() && period.compareTo(BigInteger.valueOf(outputs)) < 0) {
            return List.of(
                    "The generator's period is used up: it repeats after " + period + " outputs, and " + outputs
                            + " were taken. The points are not independent, so the interval is too narrow. Use a longer generator.");
        }
        // A generator with k distinct outputs is biased low by 1 / 2k; the standard error is 1 / sqrt(12 n).
        double levels = address.algorithm().output().range().doubleValue();
        return design.points() == null && levels * levels < 100.0 * (double) design.count()
                ? List.of("The generator has only " + Numerals.show(levels)
                        + " different outputs, which biases an estimate from this many points. Use a finer one.")
                : List.of();
    }
}
