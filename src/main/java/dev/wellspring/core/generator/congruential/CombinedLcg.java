package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * X = X1 - X2 + X3 ... mod (m1 - 1). L'Ecuyer, "Efficient and portable combined random number generators", CACM 31
 * (1988). The period is the least common multiple of the components' periods.
 */
public final class CombinedLcg extends Combined {
    private static final int MAX_COMPONENTS = 8;
    private static final String SOURCE =
            "L'Ecuyer, Efficient and portable combined random number generators, CACM 31 (1988)";

    public static final GeneratorType TYPE = new GeneratorType(
            "clcg",
            GeneratorType.Status.TEACHING,
            "LCGs combined as X1 - X2 + X3 ... mod (m1 - 1).",
            "the least common multiple of the components' periods",
            SOURCE,
            List.of(
                    Parameter.bigIntegers("a", "2 to " + MAX_COMPONENTS + " multipliers, each prime to its modulus.")
                            .withExample("157:146:142"),
                    Parameter.bigIntegers("m", "Their moduli, each from 3 to 2^63 - 1.")
                            .withExample("32363:31727:31657"),
                    Parameter.bigIntegers("c", "Their increments, each 0 unless given.")
                            .optional()),
            CombinedLcg::of);

    public static final GeneratorType LECUYER88 = new GeneratorType(
            GeneratorType.Status.LEGACY,
            "L'Ecuyer's combination of two LCGs for 32-bit machines.",
            "about 2.3e18",
            SOURCE,
            new CombinedLcg("lecuyer88", List.of(component(40014, 2147483563), component(40692, 2147483399))));

    private final long range;

    private CombinedLcg(String spec, List<AffineMap> components) {
        super(spec, output(components.get(0).m()), components);
        range = components.get(0).m().longValue() - 1;
    }

    private static CombinedLcg of(Arguments arguments) {
        List<BigInteger> a = arguments.bigIntegers("a");
        List<BigInteger> m = arguments.bigIntegers("m");
        if (a.size() != m.size() || a.size() < 2 || a.size() > MAX_COMPONENTS) {
            throw new BadInputException("a", "and m must be lists of one length, from 2 to " + MAX_COMPONENTS + ".");
        }
        List<BigInteger> c = arguments.has("c") ? arguments.bigIntegers("c") : Collections.nCopies(a.size(), ZERO);
        if (c.size() != a.size()) {
            throw new BadInputException("c", "must have an increment for each of the " + a.size() + " multipliers.");
        }
        List<AffineMap> components = new ArrayList<>();
        for (int i = 0; i < a.size(); i++) {
            if (m.get(i).compareTo(TWO) <= 0 || m.get(i).bitLength() > 63) {
                throw new BadInputException("m", "must each be from 3 to 2^63-1.");
            }
            if (!a.get(i).gcd(m.get(i)).equals(ONE)) {
                throw new BadInputException("a", "must each be prime to its modulus, but " + a.get(i) + " is not.");
            }
            components.add(new AffineMap(a.get(i).mod(m.get(i)), c.get(i).mod(m.get(i)), m.get(i)));
        }
        String increments = Seeding.allZero(c) ? "" : ",c=" + Numerals.join(c, ":");
        return new CombinedLcg(
                "clcg(a=" + Numerals.join(a, ":") + increments + ",m=" + Numerals.join(m, ":") + ")", components);
    }

    private static Output output(BigInteger m1) {
        Modulus modulus = new Modulus(m1);
        long top = m1.longValue() - 1;
        Modulus closed = new Modulus(m1.subtract(ONE));
        return Output.of(
                m1.subtract(ONE),
                0,
                x -> Math.min(Output.BELOW_ONE, modulus.fraction(x == 0 ? top : x)),
                x -> x == 0 ? 1 : closed.fraction(x));
    }

    @Override
    long combine(long[] state) {
        long sum = 0;
        for (int j = 0; j < state.length; j++) {
            long term = state[j] < range ? state[j] : state[j] % range;
            sum -= j % 2 == 0 ? range - term : term;
            sum += sum >> 63 & range;
        }
        return sum;
    }
}
