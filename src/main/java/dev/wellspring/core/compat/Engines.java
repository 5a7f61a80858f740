package dev.wellspring.core.compat;

import static java.math.BigInteger.ZERO;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.linear.Mt19937;
import dev.wellspring.core.spec.Spec;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The project's own generators, as the libraries read them. */
final class Engines {
    private Engines() {}

    static Source open(GeneratorType type, BigInteger seed) {
        return open(type, Map.of(), seed);
    }

    static Source open(GeneratorType type, Map<String, String> arguments, BigInteger seed) {
        Algorithm algorithm = type.configure(new Spec(type.id(), arguments));
        return source(algorithm.at(List.of(seed), ZERO), algorithm.output());
    }

    /** The Mersenne Twister's 32-bit words, from a state. */
    static Source twister(long[] state) {
        return source(Mt19937.from(state), Output.ofBits(32));
    }

    /** A 64-bit source as 32-bit words, the low half first. */
    static Source halves(Source words) {
        // Blocks are of even length, so no half is ever left over.
        return source(
                (outputs, count) -> {
                    for (int i = 0; i < count; i += 2) {
                        long word = words.nextOutput();
                        outputs[i] = word & 0xFFFF_FFFFL;
                        outputs[i + 1] = word >>> 32;
                    }
                },
                Output.ofBits(32));
    }

    /** The 53-bit double from two of the Mersenne Twister's words. */
    static double pairedDouble(Source words) {
        return (double) Mt19937.join(words.nextOutput(), words.nextOutput()) * 0x1p-53;
    }

    /** Turns a method that makes two values at once into a supply of them. */
    static DoubleSupplier pairs(Supplier<double[]> method) {
        return new DoubleSupplier() {
            private double spare = Double.NaN;

            @Override
            public double getAsDouble() {
                double value = spare;
                spare = Double.NaN;
                if (Double.isNaN(value)) {
                    double[] pair = method.get();
                    value = pair[0];
                    spare = pair[1];
                }
                return value;
            }
        };
    }

    /** Marsaglia and Bray's polar method, with StrictMath's logarithm as Java specifies it. */
    static DoubleSupplier polar(DoubleSupplier uniforms, boolean secondFirst) {
        return pairs(() -> {
            while (true) {
                double x = 2 * uniforms.getAsDouble() - 1;
                double y = 2 * uniforms.getAsDouble() - 1;
                double square = x * x + y * y;
                if (square < 1 && square > 0) {
                    double stretch = Math.sqrt(-2 * StrictMath.log(square) / square);
                    return secondFirst
                            ? new double[] {y * stretch, x * stretch}
                            : new double[] {x * stretch, y * stretch};
                }
            }
        });
    }

    static DoubleSupplier scaled(double location, double scale, DoubleSupplier standard) {
        return () -> location + scale * standard.getAsDouble();
    }

    /** Draws until a value falls below the bound. Every library's candidates do so at least half the time. */
    static long below(long bound, LongSupplier candidates) {
        long value = candidates.getAsLong();
        while (value >= bound) {
            value = candidates.getAsLong();
        }
        return value;
    }

    static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private static Source source(Generator generator, Output output) {
        return new Source(generator, output, false, OutputLimit.UNBOUNDED, Source.BLOCK);
    }
}
