package dev.wellspring.stats.theory;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.congruential.Combined;
import dev.wellspring.core.generator.congruential.Congruential;
import dev.wellspring.core.generator.congruential.Midsquare;
import dev.wellspring.core.generator.congruential.Mrg;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Modulus;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A small generator's steps, as they are worked by hand. */
public final class WorkedSteps {
    /**
     * One step. The lists have an element for each component of a combined generator, and otherwise one.
     *
     * @param sums such as {@code 5 * 6 + 1 = 31}; a square has its leading zeros
     * @param state what is left of each sum: its remainder, or its middle digits
     * @param fractions each of those over its modulus
     */
    public record WorkedStep(
            int i, List<String> sums, List<String> state, List<Double> fractions, String output, double uniform) {}

    /** Step {@code at} has the state of step {@code of}, where 0 is the start. */
    public record Repeat(int at, int of) {}

    private record Sum(String written, BigInteger left, BigInteger modulus) {}

    private final Algorithm algorithm;
    private final Map<List<BigInteger>, Integer> seen = new HashMap<>();
    private List<BigInteger> state;
    private @Nullable Repeat repeat;
    private int steps;

    public WorkedSteps(Algorithm algorithm, List<BigInteger> seed) {
        boolean plainLcg = algorithm instanceof Congruential lcg && lcg.stepsPerOutput() == 1;
        if (!(plainLcg
                || algorithm instanceof Combined
                || algorithm instanceof Mrg
                || algorithm instanceof Midsquare)) {
            throw new BadInputException(
                    "generator",
                    "must be an LCG, a combination of LCGs, an mrg or midsquare, whose steps can be worked by hand. For others, use /v1/raw and /v1/state.");
        }
        this.algorithm = algorithm;
        state = algorithm.state(seed, BigInteger.ZERO);
        seen.put(state, 0);
    }

    /** The first return to an earlier state; null until there is one. */
    public @Nullable Repeat repeat() {
        return repeat;
    }

    /** The output and the uniform are those that the generator serves for this step. */
    public WorkedStep next(String output, double uniform) {
        List<Sum> sums = sums();
        List<BigInteger> left = sums.stream().map(Sum::left).toList();
        state = Stream.concat(state.stream().skip(left.size()), left.stream()).toList();
        Integer earlier = seen.putIfAbsent(state, ++steps);
        repeat = repeat == null && earlier != null ? new Repeat(steps, earlier) : repeat;
        return new WorkedStep(
                steps,
                sums.stream().map(Sum::written).toList(),
                left.stream().map(BigInteger::toString).toList(),
                sums.stream()
                        .map(sum -> Modulus.fraction(sum.left(), sum.modulus()))
                        .toList(),
                output,
                uniform);
    }

    private List<Sum> sums() {
        if (algorithm instanceof Congruential lcg) {
            return List.of(affine(lcg.step(), state.get(0)));
        }
        if (algorithm instanceof Combined combined) {
            return IntStream.range(0, state.size())
                    .mapToObj(i -> affine(combined.components().get(i), state.get(i)))
                    .toList();
        }
        return List.of(
                algorithm instanceof Mrg mrg
                        ? recursive(mrg)
                        : square(state.get(0), algorithm.output().range()));
    }

    private static Sum affine(AffineMap step, BigInteger x) {
        BigInteger sum = step.a().multiply(x).add(step.c());
        return new Sum(
                step.a() + " * " + x + (step.c().signum() == 0 ? "" : " + " + step.c()) + " = " + sum,
                sum.mod(step.m()),
                step.m());
    }

    private Sum recursive(Mrg mrg) {
        StringJoiner terms = new StringJoiner(" + ");
        BigInteger sum = BigInteger.ZERO;
        for (int lag = 0; lag < state.size(); lag++) {
            BigInteger a = mrg.multipliers().get(lag);
            BigInteger x = state.get(state.size() - 1 - lag);
            if (a.signum() != 0) {
                terms.add(a + " * " + x);
                sum = sum.add(a.multiply(x));
            }
        }
        return new Sum(terms + " = " + sum, sum.mod(mrg.modulus()), mrg.modulus());
    }

    private static Sum square(BigInteger z, BigInteger m) {
        int digits = m.toString().length() - 1;
        String square = String.format(Locale.ROOT, "%0" + 2 * digits + "d", z.pow(2));
        return new Sum(z + "^2 = " + square, new BigInteger(square.substring(digits / 2, digits / 2 + digits)), m);
    }
}
