package dev.wellspring.core.generator.congruential;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Factors;
import dev.wellspring.core.math.Modulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** What generators made of several LCGs share. The state is one residue for each. */
public abstract class Combined extends NamedAlgorithm {
    private final List<AffineMap> components;

    Combined(String spec, Output output, List<AffineMap> components) {
        super(spec, output, seeding(components), Spacings.forPeriod(periodBound(components)), periodBound(components));
        this.components = components;
    }

    /** The seeding rule. A state of 0 is refused only for a component without an increment, which would stay at 0. */
    private static Seeding seeding(List<AffineMap> components) {
        List<BigInteger> moduli = components.stream().map(AffineMap::m).toList();
        if (components.stream().noneMatch(Combined::isMixed)) {
            return Seeding.residues(moduli, "one for each LCG")
                    .unless(state -> state.contains(ZERO), "Nor may any one.");
        }
        return Seeding.bits(Long.SIZE, "expanded by SplitMix64")
                .orState(moduli, "one for each LCG")
                .unless(
                        state -> IntStream.range(0, state.size())
                                .anyMatch(i -> state.get(i).signum() == 0 && !isMixed(components.get(i))),
                        "One without an increment may not be 0.");
    }

    public static boolean isMixed(AffineMap component) {
        return component.c().signum() != 0;
    }

    private static BigInteger periodBound(List<AffineMap> components) {
        return components.stream()
                .map(component ->
                        isMixed(component) ? component.m() : component.m().subtract(ONE))
                .reduce(ONE, components.stream().anyMatch(Combined::isMixed) ? BigInteger::multiply : Factors::lcm);
    }

    static AffineMap component(long a, long m) {
        return new AffineMap(BigInteger.valueOf(a), ZERO, BigInteger.valueOf(m));
    }

    public final List<AffineMap> components() {
        return components;
    }

    @Override
    public final List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        List<BigInteger> start = Unsigned.toBig(seeding().expand(seed));
        return IntStream.range(0, start.size())
                .mapToObj(i -> components.get(i).power(position).apply(start.get(i)))
                .toList();
    }

    /** Each multiplier is prime to its modulus, so there is no tail. */
    @Override
    public final BigInteger length(List<BigInteger> seed) {
        List<BigInteger> start = state(seed, ZERO);
        return IntStream.range(0, start.size())
                .mapToObj(i -> Lcg.length(components.get(i), start.get(i)))
                .reduce(ONE, Factors::lcm);
    }

    @Override
    public final Generator at(List<BigInteger> seed, BigInteger position) {
        long[] state = Unsigned.toLongs(state(seed, position));
        long[] multipliers = components.stream()
                .mapToLong(component -> component.a().longValue())
                .toArray();
        long[] increments = components.stream()
                .mapToLong(component -> component.c().longValue())
                .toArray();
        Modulus[] moduli =
                components.stream().map(component -> new Modulus(component.m())).toArray(Modulus[]::new);
        return (outputs, count) -> {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < state.length; j++) {
                    state[j] = moduli[j].add(moduli[j].multiply(multipliers[j], state[j]), increments[j]);
                }
                outputs[i] = combine(state);
            }
        };
    }

    abstract long combine(long[] state);
}
