package dev.wellspring.core.generator.congruential;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.math.AffineMap;
import java.math.BigInteger;
import java.util.List;

/** A generator that is, or is equivalent to, one LCG, so that the theory of LCGs applies to it. */
public interface Congruential extends Algorithm {
    /** One step of the underlying LCG. */
    AffineMap step();

    /** The LCG's state for a seed. */
    BigInteger start(List<BigInteger> seed);

    /** Steps of the LCG per output. */
    default int stepsPerOutput() {
        return 1;
    }
}
