package dev.wellspring.stats.theory;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.congruential.Congruential;
import dev.wellspring.core.generator.congruential.Mrg;
import dev.wellspring.support.Core;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Number theory against brute force. */
@Tag("long")
class AnalysisTest {
    private static Analysis analyse(String generator, String seed) {
        Address address = Core.address(generator, seed);
        return Analysis.of(address.algorithm(), address.seed());
    }

    /** The period and the tail, by remembering every state. */
    private static List<String> stepped(List<Long> start, UnaryOperator<List<Long>> step) {
        Map<List<Long>, Integer> seen = new HashMap<>();
        List<Long> state = start;
        while (seen.putIfAbsent(state, seen.size()) == null) {
            state = step.apply(state);
        }
        return List.of(
                Integer.toString(seen.size() - seen.get(state)), seen.get(state).toString());
    }

    @Test
    void periodsAndTailsMatchStepping() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 400; i++) {
            long m = random.nextLong(2, 200);
            long a = random.nextLong(1, m);
            long c = i % 3 == 0 ? 0 : random.nextLong(m);
            long x = random.nextLong(1, m);
            Analysis lcg = analyse("lcg(a=%d,c=%d,m=%d)".formatted(a, c, m), "" + x);
            assertThat(List.of(lcg.period(), lcg.tail()))
                    .isEqualTo(stepped(List.of(x), s -> List.of((a * s.get(0) + c) % m)));
            assertThat(lcg.fullPeriod()).isEqualTo(lcg.period().equals("" + m));
            Analysis mrg = analyse("mrg(a=%d:%d,m=%d)".formatted(a, c, m), "1," + x);
            assertThat(List.of(mrg.period(), mrg.tail()))
                    .isEqualTo(stepped(List.of(1L, x), s -> List.of(s.get(1), (a * s.get(1) + c * s.get(0)) % m)));
            Analysis quadratic = analyse("quadratic(a=%d,b=%d,c=1,m=%d)".formatted(a, c, m), "1," + x);
            assertThat(List.of(quadratic.period(), quadratic.tail()))
                    .isEqualTo(stepped(
                            List.of(1L, x), s -> List.of(s.get(1), (a * s.get(1) * s.get(1) + c * s.get(0) + 1) % m)));
        }
    }

    @Test
    void theMaximumPeriodIsTheBestOfAllMultipliers() {
        for (int m = 2; m < 100; m++) {
            long modulus = m;
            int best = LongStream.range(1, m)
                    .mapToInt(a -> Integer.parseInt(stepped(List.of(1L), s -> List.of(a * s.get(0) % modulus))
                            .get(0)))
                    .max()
                    .orElseThrow();
            assertThat(analyse("lcg(a=1,m=" + m + ")", "1").maximumPeriod()).isEqualTo("" + best);
        }
    }

    @Test
    void theSpectralTestMatchesExhaustiveSearch() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 60; i++) {
            long m = random.nextLong(2, 3000);
            long a = random.nextLong(1, m);
            long least = Long.MAX_VALUE;
            for (long x = -20; x <= 20; x++) {
                for (long y = -20; y <= 20; y++) {
                    for (long z = -20; z <= 20; z++) {
                        long square = x * x + y * y + z * z;
                        least = square > 0 && (x + a * y + a * a * z) % m == 0 ? Math.min(least, square) : least;
                    }
                }
            }
            assertThat(analyse("lcg(a=" + a + ",m=" + m + ")", "1")
                            .spectral()
                            .get(1)
                            .nuSquared())
                    .isEqualTo("" + least);
        }
    }

    /** The Pisano period of 10^k is 15 * 10^(k-1), and L'Ecuyer, Blouin and Couture (1993) give their MRG the full period. */
    @Test
    void longPeriodsComeFromFactoring() {
        assertThat(analyse("fibonacci(m=10^15)", "0,1").period()).isEqualTo("1500000000000000");
        assertThat(analyse("mrg(a=107374182:0:0:0:104480,m=2^31-1)", "1").period())
                .isEqualTo(BigInteger.valueOf(Integer.MAX_VALUE)
                        .pow(5)
                        .subtract(ONE)
                        .toString());
    }

    @Test
    void aModulusTooHardToFactorIsSaidToBe() {
        BigInteger m =
                ONE.shiftLeft(63).nextProbablePrime().multiply(ONE.shiftLeft(62).nextProbablePrime());
        Analysis analysis = analyse("lcg(a=3,m=" + m + ")", "1");
        assertThat(analysis.period()).isNull();
        assertThat(analysis.notes().get(0)).contains("bounded effort");
        assertThat(analysis.spectral()).hasSize(7);
    }

    /** The planes that served tuples lie on, in exact integers. */
    private static long planesMet(String generator, String seed, int outputs, Spectral spectral) {
        long[] x = Core.outputs(Core.address(generator, seed), outputs + spectral.dimension());
        long[] h = spectral.normal().stream().mapToLong(Long::parseLong).toArray();
        return IntStream.range(0, outputs)
                .mapToLong(i -> IntStream.range(0, h.length)
                        .mapToLong(j -> h[j] * x[i + j])
                        .sum())
                .distinct()
                .count();
    }

    @Test
    void planesMatchACountOverTheWholePeriod() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 150; i++) {
            int m = i % 3 == 0 ? 1 << random.nextInt(2, 13) : random.nextInt(3, i % 5 == 1 ? 60 : 6000);
            int a = random.nextInt(1, m);
            int c = i % 4 == 0 ? 0 : random.nextInt(m);
            boolean mrg = i % 5 == 1 && m < 60;
            String generator = (mrg ? "mrg(a=%d:%d,m=%d)" : "lcg(a=%d,c=%d,m=%d)").formatted(a, c, m);
            String seed = (mrg ? "1," : "") + random.nextInt(1, m);
            Address address = Core.address(generator, seed);
            Recurrence recurrence = mrg
                    ? Recurrence.of((Mrg) address.algorithm())
                    : Recurrence.of((Congruential) address.algorithm(), address.seed());
            for (Spectral spectral : analyse(generator, seed).spectral()) {
                long met = planesMet(generator, seed, mrg ? m * m : m, spectral);
                BigInteger[] normal =
                        spectral.normal().stream().map(BigInteger::new).toArray(BigInteger[]::new);
                assertThat(spectral.planesCounted()).isTrue();
                assertThat(spectral.planes()).as(generator).isEqualTo(met);
                assertThat(Planes.inCube(normal, recurrence.level(normal), recurrence.least(), recurrence.m())
                                .longValue())
                        .as(generator)
                        .isGreaterThanOrEqualTo(met);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"randu,1", "'lcg(a=137,c=187,m=2^23)',0", "'lcg(a=5,c=1,m=2^23)',0"})
    void wherePlanesAreNotCountedTheBoundIsReachedInLowDimensions(String generator, int index) {
        Spectral spectral = analyse(generator, "1").spectral().get(index);
        assertThat(spectral.planesCounted()).isFalse();
        assertThat(spectral.planes()).isEqualTo(planesMet(generator, "1", 1 << 23, spectral));
    }

    @Test
    void theLatticeOfJavaRandomIsThatOfItsDoubles() {
        Analysis analysis = analyse("java-random", "42");
        assertThat(analysis.spectralOf()).contains("as they are served");
        double[] u = new Random(42).doubles(1000).toArray();
        for (Spectral spectral : analysis.spectral().subList(1, 7)) {
            double[] h =
                    spectral.normal().stream().mapToDouble(Double::parseDouble).toArray();
            double[] heights = IntStream.range(0, 990)
                    .mapToDouble(i -> IntStream.range(0, h.length)
                            .mapToDouble(j -> h[j] * u[i + j])
                            .sum())
                    .toArray();
            assertThat(Arrays.stream(heights)
                            .map(height -> Math.abs(Math.IEEEremainder(height - heights[0], 1)))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.005);
        }
    }
}
