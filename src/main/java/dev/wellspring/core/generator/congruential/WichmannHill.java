package dev.wellspring.core.generator.congruential;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Output;
import java.math.BigInteger;
import java.util.List;

/**
 * Wichmann and Hill, "Algorithm AS 183", Applied Statistics 31 (1982). Period about 7e12; three 15-bit components. It
 * equals one LCG modulo the product of its moduli (Zeisel, Applied Statistics 35, 1986), whose state is the output.
 */
public final class WichmannHill extends Combined {
    private static final long M1 = 30269;
    private static final long M2 = 30307;
    private static final long M3 = 30323;
    private static final long M = M1 * M2 * M3;
    private static final long INVERSE1 = inverse(M1);
    private static final long INVERSE2 = inverse(M2);
    private static final long INVERSE3 = inverse(M3);

    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "The sum of three small LCGs modulo 1, as in Excel 2003.",
            "6953607871644",
            "Wichmann and Hill, Algorithm AS 183, Applied Statistics 31 (1982)",
            new WichmannHill());

    private WichmannHill() {
        super(
                "wichmann-hill",
                Output.of(BigInteger.valueOf(M), 0, WichmannHill::uniform, x -> (double) x / (M - 1)),
                List.of(component(171, M1), component(172, M2), component(170, M3)));
    }

    @Override
    long combine(long[] state) {
        return (state[0] * (M / M1) + state[1] * (M / M2) + state[2] * (M / M3)) % M;
    }

    /** Takes the components back out, so that the three fractions round as they do in AS 183. */
    private static double uniform(long x) {
        double sum = (double) (x * INVERSE1 % M1) / M1
                + (double) (x * INVERSE2 % M2) / M2
                + (double) (x * INVERSE3 % M3) / M3;
        return sum - Math.floor(sum);
    }

    private static long inverse(long modulus) {
        return BigInteger.valueOf(M / modulus)
                .modInverse(BigInteger.valueOf(modulus))
                .longValue();
    }
}
