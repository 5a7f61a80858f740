package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.core.variate.continuous.Ziggurat;
import dev.wellspring.support.Core;
import java.math.BigInteger;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick path gives what the full method gives, also on the words where it is closest to being wrong. */
class FastPathTest {
    private static final int COUNT = 30_000;

    /** The same words and uniforms as {@code Output.ofBits(64)}, but a source does not know that, and takes no shortcut. */
    private static final Output OPAQUE = Output.of(Unsigned.TWO_TO_64, 0, word -> (word >>> 11) / 0x1p53, word -> 0);

    private record Result(double[] values, long consumed, OptionalDouble acceptanceRate) {}

    static Stream<String> samplers() {
        return Stream.of(
                "gamma(shape=1,scale=3)",
                "gamma(shape=0.99)",
                "gamma(shape=1e12)",
                "student-t(df=2)",
                "student-t(df=1.99)",
                "bernoulli(p=0.5)",
                "poisson(mean=4)",
                "binomial(n=1e5,p=0.3)",
                "geometric(p=1e-4)");
    }

    /** One word in four lies at, or just beside, an end of the range or an edge between 52 or 4,096 equal parts. */
    private static Generator awkwardWords() {
        SplittableRandom random = new SplittableRandom(1);
        return (outputs, count) -> {
            for (int i = 0; i < count; i++) {
                int parts = new int[] {1, 52, 4096}[random.nextInt(3)];
                long edge = BigInteger.valueOf(random.nextInt(parts))
                        .shiftLeft(64)
                        .divide(BigInteger.valueOf(parts))
                        .longValue();
                outputs[i] = random.nextInt(4) > 0
                        ? random.nextLong()
                        : edge + (random.nextLong(-2, 3) << random.nextInt(33));
            }
        };
    }

    private static Source source(Output output) {
        return new Source(awkwardWords(), output, false, OutputLimit.UNBOUNDED, Source.BLOCK);
    }

    private static Result run(String spec, Output output, IntSupplier blockSizes) {
        Variate variate = Core.variate(spec);
        Sampler sampler = variate.samplers().get();
        Source source = source(output);
        int count = COUNT / variate.width();
        DoubleBuffer values = DoubleBuffer.allocate(count * variate.width());
        while (values.hasRemaining()) {
            int size = Math.min(blockSizes.getAsInt(), values.remaining() / variate.width());
            double[] block = new double[size * variate.width()];
            sampler.fill(source, block, size);
            values.put(block);
        }
        return new Result(values.array(), source.consumed(), sampler.acceptanceRate());
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void readingWordsAsUniformsChangesNothing(String spec) {
        SplittableRandom sizes = new SplittableRandom(2);
        // In a single block, a discrete law has no table yet.
        assertThat(run(spec, Output.ofBits(64), () -> sizes.nextInt(1500)))
                .usingRecursiveComparison()
                .isEqualTo(run(spec, OPAQUE, () -> COUNT));
    }

    @ParameterizedTest
    @MethodSource("dev.wellspring.support.Core#samplers")
    void blockSizesChangeNothing(String spec) {
        SplittableRandom sizes = new SplittableRandom(3);
        assertThat(run(spec, OPAQUE, () -> sizes.nextInt(100)))
                .usingRecursiveComparison()
                .isEqualTo(run(spec, OPAQUE, () -> COUNT));
    }

    @Test
    void zigguratRunsGiveTheNormalsOfSingleDraws() {
        Source source = source(Output.ofBits(64));
        assertThat(run("normal(mean=3,sd=2,method=ziggurat)", Output.ofBits(64), () -> 1000)
                        .values())
                .isEqualTo(DoubleStream.generate(() -> 3 + 2 * Ziggurat.nextNormal(source))
                        .limit(COUNT)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 52, 4096, (1L << 53) - 1})
    void integersAreLemires(long n) {
        Source source = source(Output.ofBits(64));
        assertThat(run("integer(max=" + (n - 1) + ")", Output.ofBits(64), () -> 1000)
                        .values())
                .isEqualTo(DoubleStream.generate(() -> (double) lemire(source, n))
                        .limit(COUNT)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13, 52, 4096})
    void permutationsAreFisherYatesOnLemiresIntegers(int n) {
        Source source = source(Output.ofBits(64));
        List<Double> expected = new ArrayList<>();
        for (int at = 0; at + n <= COUNT; at += n) {
            IntStream.range(0, n).forEach(i -> expected.add((double) i));
            for (int i = n - 1; i > 0; i--) {
                Collections.swap(expected, at + i, at + (int) lemire(source, i + 1));
            }
        }
        assertThat(run("permutation(n=" + n + ")", Output.ofBits(64), () -> 100).values())
                .isEqualTo(expected.stream().mapToDouble(x -> x).toArray());
    }

    /** By the definition, in exact arithmetic. */
    private static long lemire(Source source, long size) {
        BigInteger n = BigInteger.valueOf(size);
        while (true) {
            BigInteger[] halves =
                    Unsigned.toBig(source.nextOutput()).multiply(n).divideAndRemainder(Unsigned.TWO_TO_64);
            if (halves[1].compareTo(Unsigned.TWO_TO_64.mod(n)) >= 0) {
                return halves[0].longValueExact();
            }
        }
    }
}
