package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.List;

/**
 * The middle digits of the square. Von Neumann, "Various techniques used in connection with random digits" (1951).
 * Most seeds soon reach 0 or a short cycle.
 */
public final class Midsquare extends Stepped {
    public static final GeneratorType TYPE = new GeneratorType(
            "midsquare",
            GeneratorType.Status.TEACHING,
            "Von Neumann's middle-square method. It cannot jump, and most seeds soon die.",
            "short, and dependent on the seed",
            "Von Neumann, Various techniques used in connection with random digits (1951)",
            List.of(Parameter.integer("digits", "Digits in the state; an even number.", 2, 18)
                    .orElse("4")),
            Midsquare::of);

    private final long half;

    private Midsquare(int digits, BigInteger m) {
        super("midsquare(digits=" + digits + ")", m, Seeding.integer(ONE, m.subtract(ONE), "Z0"), m);
        half = TEN.pow(digits / 2).longValue();
    }

    private static Midsquare of(Arguments arguments) {
        int digits = arguments.integer("digits");
        if (digits % 2 != 0) {
            throw new BadInputException("digits", "must be even, so that the square has a middle.");
        }
        return new Midsquare(digits, TEN.pow(digits));
    }

    /** Squares the two halves apart, since the whole square can pass 64 bits. */
    @Override
    void step(long[] state) {
        long high = state[0] / half;
        long low = state[0] % half;
        state[0] = (high * high % half * half + 2 * high * low + low * low / half) % (half * half);
    }
}
