package dev.wellspring.core.points;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.VectorStream;
import dev.wellspring.core.Wellspring;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static double[] points(String spec, int seed, int count) {
        VectorStream stream = Wellspring.seeded(seed).points(spec.replace(")", ",count=" + count + ")"));
        double[] coordinates = new double[count * stream.dimension()];
        stream.fill(coordinates);
        return coordinates;
    }

    private static long cells(double[] coordinates, int dimension, int a, int across, int b, int down) {
        return IntStream.range(0, coordinates.length / dimension)
                .map(i -> down * (int) (coordinates[i * dimension + a] * across)
                        + (int) (coordinates[i * dimension + b] * down))
                .distinct()
                .count();
    }

    /** The first two coordinates are a (0, m, 2)-net, and any one coordinate a (0, m, 1)-net. */
    @Property(tries = 40, seed = "1")
    void scramblingKeepsSobolsBalance(
            @ForAll @IntRange(max = 9999) int seed,
            @ForAll @IntRange(max = 10) int m,
            @ForAll @IntRange(max = 99) int run) {
        double[] coordinates = points("sobol(dimension=40,first=" + (run << m) + ")", seed, 1 << m);
        for (int split = 0; split <= m; split++) {
            assertThat(cells(coordinates, 40, 0, 1 << split, 1, 1 << (m - split)))
                    .isEqualTo(1 << m);
        }
        assertThat(cells(coordinates, 40, seed % 40, 1 << m, 0, 1)).isEqualTo(1 << m);
        assertThat(Arrays.stream(coordinates).allMatch(x -> x > 0 && x < 1)).isTrue();
    }

    @Property(tries = 20, seed = "2")
    void scramblingKeepsHaltonsBalance(@ForAll @IntRange(max = 9999) int seed) {
        assertThat(cells(points("halton(dimension=4)", seed, 27 * 49), 4, 1, 27, 3, 49))
                .isEqualTo(27 * 49);
    }

    @Property(tries = 60, seed = "3")
    void aLatinHypercubeHasOnePointInEachStratum(
            @ForAll @IntRange(max = 9999) int seed, @ForAll @IntRange(min = 1, max = 3000) int count) {
        assertThat(cells(points("latin-hypercube(dimension=3)", seed, count), 3, seed % 3, count, 0, 1))
                .isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sobol", "halton", "latin-hypercube"})
    void eachPointIsUniformInTheSquare(String type) {
        for (int point : new int[] {0, 5}) {
            long[] counts = new long[256];
            for (int seed = 0; seed < 6000; seed++) {
                double[] coordinates = points(type + "(dimension=2)", seed, 6);
                counts[16 * (int) (coordinates[2 * point] * 16) + (int) (coordinates[2 * point + 1] * 16)]++;
            }
            assertThat(ChiSquareTest.withDefaults().test(counts).getPValue()).isGreaterThan(0.001);
        }
    }

    @Test
    void everyOrderOfAHypercubesStrataIsEquallyLikely() {
        Map<String, Long> orders = IntStream.range(0, 12_000)
                .mapToObj(seed -> Arrays.toString(points("latin-hypercube(dimension=1,scramble=false)", seed, 5)))
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
        assertThat(orders).hasSize(120);
        assertThat(ChiSquareTest.withDefaults()
                        .test(orders.values().stream().mapToLong(count -> count).toArray())
                        .getPValue())
                .isGreaterThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sobol?first=5&",
                "halton?first=5&",
                "latin-hypercube?",
                "sobol?distribution=normal,poisson(mean=3),gamma(shape=2,method=table)&"
            })
    void aLongReplyIsTheLibrarysPoints(String route) {
        Reply reply = RunningService.shared()
                .client()
                .get("/v1/points/" + route + "dimension=3&count=200001&seed=1&replication=2&format=binary");
        double[] expected = new double[3 * 200_001];
        Wellspring.at(reply.header("Wellspring-Replay")).vector().fill(expected);
        assertThat(ByteBuffer.wrap(reply.bytes())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .equals(DoubleBuffer.wrap(expected)))
                .isTrue();
        assertThat(reply.header("Wellspring-Warnings") != null).isEqualTo(route.startsWith("sobol"));
    }
}
