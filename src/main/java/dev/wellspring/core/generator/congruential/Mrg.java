package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.Cycle;
import dev.wellspring.core.math.LinearRecurrence;
import dev.wellspring.core.math.LruCache;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.RecurrencePeriods;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The multiple recursive generator X' = a1 X[i] + a2 X[i-1] + ... mod m. Knuth, TAOCP 2, 3.2.2. Period at most
 * m^k - 1; the state is the last k values.
 */
public final class Mrg extends NamedAlgorithm {
    private static final int MAX_ORDER = 64;
    private static final LruCache<List<List<BigInteger>>, Optional<Cycle>> CYCLES = new LruCache<>(256);
    private static final Parameter MODULUS =
            Parameter.bigInteger("m", "The modulus, from 2 to 2^64.").withExample("2^31-1");

    public static final GeneratorType TYPE = new GeneratorType(
            "mrg",
            GeneratorType.Status.TEACHING,
            "X' = a1 X[i] + a2 X[i-1] + ... mod m.",
            "at most m^k - 1",
            "Knuth, The Art of Computer Programming, volume 2, 3.2.2",
            List.of(
                    Parameter.bigIntegers(
                                    "a",
                                    "Up to " + MAX_ORDER
                                            + " multipliers, for the newest value first. They may be negative.")
                            .withExample("107374182:0:0:0:104480"),
                    MODULUS),
            arguments -> of(
                    "mrg(a=" + Numerals.join(arguments.bigIntegers("a"), ":") + ",m=",
                    arguments.bigIntegers("a"),
                    arguments));

    public static final GeneratorType FIBONACCI = new GeneratorType(
            "fibonacci",
            GeneratorType.Status.TEACHING,
            "X' = X[i] + X[i-1] mod m. No value ever lies between the two before it.",
            "at most 6m",
            "Taussky and Todd, Generation and testing of pseudo-random numbers (1956)",
            List.of(MODULUS),
            arguments -> of("fibonacci(m=", List.of(ONE, ONE), arguments));

    private final List<BigInteger> multipliers;
    private final BigInteger m;
    private final LinearRecurrence recurrence;

    private Mrg(String spec, List<BigInteger> multipliers, BigInteger m, BigInteger longest) {
        super(
                spec,
                new Residues(m, false),
                Seeding.residues(Collections.nCopies(multipliers.size(), m), "oldest first"),
                Spacings.forPeriod(longest),
                longest);
        this.multipliers = multipliers;
        this.m = m;
        recurrence = new LinearRecurrence(Unsigned.toLongs(multipliers), new Modulus(m));
    }

    private static Mrg of(String opening, List<BigInteger> a, Arguments arguments) {
        BigInteger m = Moduli.check(arguments.bigInteger("m"), Unsigned.TWO_TO_64);
        List<BigInteger> reduced =
                a.stream().map(multiplier -> multiplier.mod(m)).toList();
        if (a.size() > MAX_ORDER || Seeding.allZero(reduced)) {
            throw new BadInputException("a", "must be 1 to " + MAX_ORDER + " multipliers, not all 0.");
        }
        BigInteger longest = m.pow(a.size()).subtract(ONE);
        // The Pisano period is at most 6m: Freyd and Brown, American Mathematical Monthly 99 (1992).
        return new Mrg(
                opening + m + ")",
                reduced,
                m,
                a.equals(List.of(ONE, ONE)) ? longest.min(m.multiply(BigInteger.valueOf(6))) : longest);
    }

    public List<BigInteger> multipliers() {
        return multipliers;
    }

    public BigInteger modulus() {
        return m;
    }

    /** This seed's period and tail, where they can be found. */
    public Optional<Cycle> cycle(List<BigInteger> seed) {
        return CYCLES.get(
                List.of(multipliers, List.of(m), seed),
                key -> RecurrencePeriods.of(recurrence, m, seeding().expand(seed)));
    }

    @Override
    public boolean hasCostlyLength() {
        return true;
    }

    @Override
    public BigInteger length(List<BigInteger> seed) {
        return cycle(seed).map(Cycle::outputs).orElse(longest());
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(recurrence.advance(seeding().expand(seed), position));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        long[] state = recurrence.advance(seeding().expand(seed), position);
        return (outputs, count) -> {
            for (int i = 0; i < count; i++) {
                outputs[i] = recurrence.step(state);
            }
        };
    }
}
