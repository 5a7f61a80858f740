package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The seeds that a generator takes: one integer in a range, or the components of a state. A seed is used whole or
 * refused.
 *
 * @param rule in words, for the catalogue and for errors
 * @param moduli the bound on each component of a whole state; empty where only one integer is taken
 * @param alive false for a seed from which the generator would give a constant
 */
public record Seeding(
        String rule, BigInteger min, BigInteger max, List<BigInteger> moduli, Predicate<List<BigInteger>> alive) {
    /** For generators that take no seed. */
    public static final Seeding NONE = new Seeding("It takes no seed.", ONE, ZERO, List.of(), seed -> true);

    private static final BigInteger MAX_WORD = Unsigned.TWO_TO_64.subtract(ONE);

    public static Seeding integer(BigInteger min, BigInteger max, String use) {
        return new Seeding(
                "An integer from " + Numerals.show(min) + " to " + Numerals.show(max) + ", " + use + ".",
                min,
                max,
                List.of(),
                seed -> true);
    }

    public static Seeding bits(int bits, String use) {
        return integer(ZERO, ONE.shiftLeft(bits).subtract(ONE), use);
    }

    /** A state of residues, not all zero, which one integer may stand for by {@link #expand}. */
    public static Seeding residues(List<BigInteger> moduli, String order) {
        if (moduli.size() == 1) {
            return integer(ONE, moduli.get(0).subtract(ONE), "the state");
        }
        return integer(ZERO, MAX_WORD, "expanded by SplitMix64")
                .orState(moduli, order)
                .unless(Seeding::allZero, "Not all may be 0.");
    }

    public Seeding orState(List<BigInteger> bounds, String order) {
        String limits = bounds.stream().distinct().map(Numerals::show).collect(Collectors.joining(" and "));
        return new Seeding(
                rule + " Or " + bounds.size() + " components separated by commas (" + order + "), below " + limits
                        + ".",
                min,
                max,
                bounds,
                alive);
    }

    /** Adds a condition on whole states. */
    public Seeding unless(Predicate<List<BigInteger>> dead, String condition) {
        return new Seeding(
                rule + " " + condition,
                min,
                max,
                moduli,
                alive.and(seed -> seed.size() != Math.max(1, moduli.size()) || !dead.test(seed)));
    }

    public boolean isNone() {
        return min.compareTo(max) > 0;
    }

    public List<BigInteger> check(List<BigInteger> seed) {
        boolean fits = seed.size() == 1
                ? seed.get(0).compareTo(min) >= 0 && seed.get(0).compareTo(max) <= 0
                : seed.size() == moduli.size()
                        && IntStream.range(0, seed.size())
                                .allMatch(i ->
                                        seed.get(i).signum() >= 0 && seed.get(i).compareTo(moduli.get(i)) < 0);
        if (!fits || !alive.test(seed)) {
            throw new BadInputException(
                    "seed",
                    BadInputException.quote(Numerals.join(seed, ","))
                            + (fits ? " is a dead state. " : " does not suit this generator. ")
                            + rule);
        }
        return seed;
    }

    /** A seed from fresh entropy. It is odd where the modulus is even, since even seeds can have shorter periods. */
    public List<BigInteger> fresh(Random entropy) {
        if (isNone()) {
            return List.of();
        }
        BigInteger top = max.min(ONE.shiftLeft(128).subtract(ONE));
        for (int attempt = 0; attempt < 1000; attempt++) {
            BigInteger drawn = new BigInteger(top.bitLength(), entropy);
            List<BigInteger> seed = List.of(min.equals(ONE) && max.testBit(0) ? drawn.setBit(0) : drawn);
            if (seed.get(0).compareTo(min) >= 0 && seed.get(0).compareTo(top) <= 0 && alive.test(seed)) {
                return seed;
            }
        }
        throw new BadInputException("seed", "no seed gives this generator a live state. " + rule);
    }

    /** The state for a checked seed: itself, or 1 + (w mod (m - 1)) for successive SplitMix64 outputs w. */
    public long[] expand(List<BigInteger> seed) {
        if (seed.size() > 1 || moduli.isEmpty()) {
            return Unsigned.toLongs(seed);
        }
        long[] state = new long[moduli.size()];
        SplitMix64.from(seed.get(0).longValue()).fill(state, state.length);
        Arrays.setAll(
                state, i -> 1 + Long.remainderUnsigned(state[i], moduli.get(i).longValue() - 1));
        return state;
    }

    public static boolean allZero(List<BigInteger> components) {
        return components.stream().allMatch(component -> component.signum() == 0);
    }
}
