package dev.wellspring.core.generator.congruential;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.List;

/** X' = a X[i]^2 + b X[i-1] + c mod m. After Knuth, TAOCP 2, 3.2.2. Period at most m^2; the state is two values. */
public final class Quadratic extends Stepped {
    public static final GeneratorType TYPE = new GeneratorType(
            "quadratic",
            GeneratorType.Status.TEACHING,
            "X' = a X[i]^2 + b X[i-1] + c mod m. It cannot jump.",
            "at most m^2",
            "Knuth, The Art of Computer Programming, volume 2, 3.2.2",
            List.of(
                    Parameter.bigInteger("a", "Multiplies the square of the newest value.")
                            .withExample("6"),
                    Parameter.bigInteger("b", "Multiplies the value before it.").withExample("7"),
                    Parameter.bigInteger("c", "The increment.").orElse("0").withExample("3"),
                    Parameter.bigInteger("m", "The modulus, from 2 to 2^64.").withExample("2^32")),
            arguments -> new Quadratic(
                    arguments.bigInteger("a"),
                    arguments.bigInteger("b"),
                    arguments.bigInteger("c"),
                    Moduli.check(arguments.bigInteger("m"), Unsigned.TWO_TO_64)));

    private final long a;
    private final long b;
    private final long c;
    private final Modulus modulus;

    private Quadratic(BigInteger a, BigInteger b, BigInteger c, BigInteger m) {
        super("quadratic(a=" + a + ",b=" + b + ",c=" + c + ",m=" + m + ")", m, seeding(c.mod(m), m), m.pow(2));
        this.a = a.mod(m).longValue();
        this.b = b.mod(m).longValue();
        this.c = c.mod(m).longValue();
        modulus = new Modulus(m);
    }

    private static Seeding seeding(BigInteger c, BigInteger m) {
        return c.signum() == 0
                ? Seeding.residues(List.of(m, m), "oldest first")
                : Seeding.bits(64, "expanded by SplitMix64").orState(List.of(m, m), "oldest first");
    }

    @Override
    void step(long[] state) {
        long square = modulus.multiply(a, modulus.multiply(state[1], state[1]));
        long next = modulus.add(square, modulus.add(modulus.multiply(b, state[0]), c));
        state[0] = state[1];
        state[1] = next;
    }
}
