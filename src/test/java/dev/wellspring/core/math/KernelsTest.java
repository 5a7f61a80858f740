package dev.wellspring.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.support.RunningService;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Block routines against the functions of one value, on whichever path this JVM runs. CI runs it on each. */
class KernelsTest {
    private static final double[] EDGES = {
        0,
        0x1p-1022,
        0x1p-54,
        0x1p-53,
        1e-11,
        1.4e-11,
        1e-10,
        2e-10,
        0.075,
        Math.nextDown(0.075),
        0.5,
        0.925,
        Math.nextUp(0.925),
        1 - 2e-10,
        1 - 1e-11,
        Output.BELOW_ONE
    };

    @Test
    void onesAreCountedInEachPlace() {
        long[] words = new SplittableRandom(1).longs(5000).map(word -> word | 1).toArray();
        long[] ones = new long[Long.SIZE];
        int done = Kernels.CHOSEN.addOnes(words, words.length, ones);
        assertThat(ones)
                .isEqualTo(IntStream.range(0, Long.SIZE)
                        .mapToLong(place -> Arrays.stream(words, 0, done)
                                .map(word -> word >>> place & 1)
                                .sum())
                        .toArray());
        assertThat(done > 0).isEqualTo(Kernels.CHOSEN.bits() > 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 29, Integer.MIN_VALUE, -1})
    void valuesInARangeAreMarked(int span) {
        int first = 3 << 29;
        SplittableRandom random = new SplittableRandom(1);
        int[] values = IntStream.range(0, 1000)
                .map(i -> i % 2 == 0 ? random.nextInt() : first + (i % 4 == 1 ? span : 0) + random.nextInt(-1, 2))
                .toArray();
        long[] bits = new long[16];

        int done = Kernels.CHOSEN.markRange(values, values.length, first, span, bits);

        assertThat(BitSet.valueOf(bits).stream().toArray())
                .isEqualTo(IntStream.range(0, done)
                        .filter(i -> Integer.compareUnsigned(values[i] - first, span) < 0)
                        .toArray());
        assertThat(done > 0).isEqualTo(Kernels.CHOSEN.bits() > 0);
    }

    /** Uniforms with every kind of exponent, and the edges of the formulas at random places. */
    private static double[] uniforms(int count) {
        SplittableRandom random = new SplittableRandom(count);
        return DoubleStream.generate(() -> switch (random.nextInt(4)) {
                    case 0 -> EDGES[random.nextInt(EDGES.length)];
                    case 1 -> Math.scalb(random.nextDouble(), -random.nextInt(80));
                    default -> random.nextDouble();
                })
                .limit(count)
                .toArray();
    }

    @Test
    void thePathIsTheOneThatWasAskedFor() {
        String asked = System.getProperty("wellspring.vector", "off");
        JsonNode info =
                RunningService.shared().client().get("/actuator/info").ok().get("vector");
        assertThat(info.get("bits").asString()).isEqualTo(asked.equals("off") ? "0" : asked);
        assertThat(info.get("path").asString()).isEqualTo(asked.equals("off") ? "scalar" : "vector");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 1023, 1024, 5003, 200_000})
    void blocksGiveTheBitsOfSingleValues(int count) {
        double[] u = uniforms(count);
        double[] values = u.clone();
        Elementary.logsOfComplements(values, count);
        assertThat(values)
                .isEqualTo(Arrays.stream(u).map(x -> Elementary.log1p(-x)).toArray());
        values = u.clone();
        Gaussian.quantiles(values, count, 0x1p-54, new int[count], new double[count]);
        assertThat(values)
                .isEqualTo(Arrays.stream(u)
                        .map(x -> Gaussian.quantile(x == 0 ? 0x1p-54 : x))
                        .toArray());

        long[] words = new SplittableRandom(count)
                .longs(count + 3L)
                .map(word -> word >> (word & 63))
                .toArray();
        Output.ofBits(64).uniforms(words, 3, values, 0, count);
        assertThat(values)
                .isEqualTo(Arrays.stream(words)
                        .skip(3)
                        .mapToDouble(Output::uniformOfWord)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2^66-1001", "2^130-203", "2^258-3000"})
    void philoxInBlocksCarriesAsItDoesOneByOne(String offset) {
        Address address = new Addresses(new Registry<>("generator", Generators.DETERMINISTIC))
                .parse(Map.of("seed", "7", "offset", offset));
        long[] together = new long[2900];
        address.algorithm().at(address.seed(), address.position(), 0).fill(together, together.length);
        Generator single = address.algorithm().at(address.seed(), address.position(), 0);
        long[] one = new long[1];
        for (long word : together) {
            single.fill(one, 1);
            assertThat(one[0]).isEqualTo(word);
        }
    }
}
