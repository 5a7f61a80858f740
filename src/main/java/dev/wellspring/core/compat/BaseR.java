package dev.wellspring.core.compat;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** R's default kinds since 3.6: Mersenne-Twister, Inversion and Rejection. */
public final class BaseR {
    private static final BigInteger LARGEST_SEED = BigInteger.valueOf(Integer.MAX_VALUE);
    private static final double LN2 = StrictMath.log(2);

    /** Above this population, a sample of at most half of it is drawn by rejecting repeats. */
    private static final long HASHED = 10_000_000;

    /** Entry k is the sum of (ln 2)^i / i! for i from 1 to k + 1. */
    private static final double[] PARTIAL_SUMS = partialSums();

    public static final Library LIBRARY = new Library(
            "r",
            "r",
            "R 3.6 and later, with its default kinds.",
            "R 4.2",
            Seeding.integer(LARGEST_SEED.negate(), LARGEST_SEED, "as set.seed requires"),
            LibraryFunction.reals(
                    "runif",
                    "Uniforms from min to max.",
                    print("runif({count}, {min}, {max})"),
                    BaseR::runif,
                    LibraryFunction.real("min", "The lower end.", "0"),
                    LibraryFunction.real("max", "The upper end.", "1")),
            LibraryFunction.reals(
                            "rnorm",
                            "Normals, by inversion.",
                            print("rnorm({count}, {mean}, {sd})"),
                            (seed, a) -> Engines.scaled(a.number("mean"), a.number("sd"), new BaseR(seed)::normal),
                            LibraryFunction.real("mean", "The mean.", "0"),
                            LibraryFunction.spread("sd", "The standard deviation."))
                    .approximate(),
            LibraryFunction.reals(
                            "rexp",
                            "Exponentials, by Ahrens and Dieter's method.",
                            print("rexp({count}, {rate})"),
                            (seed, a) -> Engines.scaled(0, 1 / a.number("rate"), new BaseR(seed)::exponential),
                            Parameter.positive("rate", "The rate.").orElse("1"))
                    .approximate(),
            LibraryFunction.list(
                    "sample",
                    "A sample of 1 to n.",
                    print("sample({n}, {size}, replace = {replace})"),
                    (seed, a, budget) -> new BaseR(seed).sample(a, budget),
                    Parameter.integer("n", "The size of the population.", 1, 4_500_000_000_000_000L)
                            .withExample("49"),
                    Parameter.integer("size", "The size of the sample; n unless given.", 0, LibraryFunction.MAX_LIST)
                            .optional()
                            .withExample("6"),
                    Parameter.flag("replace", "Whether a value can come again.")));

    private final Source words;

    /** The state is the LCG 69069 x + 1, after 50 steps of scrambling and one for a slot that holds the position. */
    private BaseR(BigInteger seed) {
        words = Engines.twister(IntStream.iterate(seed.intValue(), x -> 69069 * x + 1)
                .skip(52)
                .limit(624)
                .mapToLong(Integer::toUnsignedLong)
                .toArray());
    }

    private static String print(String call) {
        return "set.seed({seed}); cat(sprintf(\"%.17g\", " + call + "), \"\\n\")";
    }

    private static DoubleSupplier runif(BigInteger seed, Arguments arguments) {
        if (arguments.number("max") < arguments.number("min")) {
            throw new BadInputException("max", "must be at least min; R gives NaN.");
        }
        return Engines.scaled(
                arguments.number("min"), arguments.number("max") - arguments.number("min"), new BaseR(seed)::uniform);
    }

    /** R never gives 0. */
    private double uniform() {
        double u = words.nextUniform();
        return u == 0 ? 0.5 * 2.328306437080797e-10 : u;
    }

    /** Inversion as in R, which joins two uniforms into one of higher resolution for the tails. */
    private double normal() {
        return Gaussian.quantile(Math.min(Output.BELOW_ONE, (Math.floor(0x1p27 * uniform()) + uniform()) / 0x1p27));
    }

    /** Algorithm SA of Ahrens and Dieter, "Computer methods for sampling from the exponential and normal distributions", CACM 15 (1972). */
    private double exponential() {
        double whole = 0;
        double u = 2 * uniform();
        for (; u <= 1; u *= 2) {
            whole += LN2;
        }
        if (u - 1 <= LN2) {
            return whole + (u - 1);
        }
        double least = uniform();
        for (int k = 0; k < PARTIAL_SUMS.length && u - 1 > PARTIAL_SUMS[k]; k++) {
            least = Math.min(least, uniform());
        }
        return whole + least * LN2;
    }

    private LibraryFunction.Sequence sample(Arguments arguments, Budget budget) {
        long n = arguments.whole("n");
        long size = arguments.has("size") ? arguments.whole("size") : n;
        boolean replace = arguments.flag("replace");
        if (size > LibraryFunction.MAX_LIST || (size > n && !replace)) {
            throw new BadInputException(
                    "size", "must be at most " + LibraryFunction.MAX_LIST + ", and at most n unless replace=true.");
        }
        if (replace) {
            return new LibraryFunction.Sequence(size, () -> (double) (1 + below(n)));
        }
        return n > HASHED && 2 * size <= n
                ? Lists.withoutRepeats(1, n, (int) size, this::below, budget)
                : Lists.fromPool(1, (int) n, (int) size, this::below, budget);
    }

    /** Rejection on bits taken 16 at a time. R counts them by log2 in doubles, which rounds down just above a large power of two. */
    private long below(long bound) {
        int floor = Engines.bitLength(bound) - 1;
        int bits = (int) Math.ceil(floor + Elementary.log1p(Math.scalb((double) bound, -floor) - 1) / LN2);
        return Engines.below(bound, () -> {
            long value = 0;
            for (int taken = 0; taken <= bits; taken += 16) {
                value = value << 16 | words.nextOutput() >>> 16;
            }
            return value & (1L << bits) - 1;
        });
    }

    private static double[] partialSums() {
        double[] sums = new double[16];
        double term = 1;
        for (int i = 1; i <= sums.length; i++) {
            term *= LN2 / i;
            sums[i - 1] = term + (i == 1 ? 0 : sums[i - 2]);
        }
        return sums;
    }
}
