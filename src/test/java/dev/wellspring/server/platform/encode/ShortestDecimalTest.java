package dev.wellspring.server.platform.encode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.io.NumberOutput;

class ShortestDecimalTest {
    private static String write(double value) {
        byte[] bytes = new byte[48];
        String alone = new String(bytes, 0, ShortestDecimal.write(value, bytes, 0), US_ASCII);
        int end = ShortestDecimal.writeAll(new double[] {value}, 0, 1, (byte) ',', bytes, 0);
        if (!new String(bytes, 0, end, US_ASCII).equals(alone + ",")) {
            assertThat(new String(bytes, 0, end, US_ASCII)).isEqualTo(alone + ",");
        }
        return alone;
    }

    /** Jackson keeps at least two digits, as Java does, so the smallest subnormals are only read back. */
    @Test
    void givesJacksonsDigits() {
        SplittableRandom random = new SplittableRandom(1);
        Stream.of(
                        random.longs(400_000).mapToDouble(Double::longBitsToDouble),
                        random.doubles(200_000),
                        random.doubles(200_000, -1, 1).map(x -> Math.scalb(x, random.nextInt(-35, 56))),
                        IntStream.rangeClosed(-1074, 1023)
                                .mapToDouble(e -> Math.scalb(1.0, e))
                                .flatMap(x -> DoubleStream.of(x, Math.nextUp(x), Math.nextDown(x))),
                        IntStream.rangeClosed(-323, 308)
                                .boxed()
                                .flatMapToDouble(e -> IntStream.of(1, 2, 5, 12, 99)
                                        .mapToDouble(d -> Double.parseDouble(d + "e" + e))),
                        IntStream.range(0, 100_000).mapToDouble(i -> i / 1000.0),
                        IntStream.range(0, 10_000).mapToDouble(i -> 0x1p53 + 2.0 * i))
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .forEach(value -> {
                    String text = write(value);
                    if (Double.parseDouble(text) != value
                            || (Math.abs(value) > 1e-320
                                    && new BigDecimal(text)
                                                    .compareTo(new BigDecimal(NumberOutput.toString(value, true)))
                                            != 0)) {
                        assertThat(text).isEqualTo(NumberOutput.toString(value, true));
                    }
                });
    }

    /** Blocks take the vector path where the JVM has one. CI runs this on each. */
    @Test
    void blocksGiveTheTextOfSingleValues() {
        SplittableRandom random = new SplittableRandom(3);
        double[] values = Stream.of(
                        random.doubles(100_000),
                        random.doubles(100_000, -1, 1).map(x -> Math.scalb(x, random.nextInt(-35, 30))),
                        random.ints(50_000, 0, 100_000).mapToDouble(n -> n / Math.pow(10, random.nextInt(12))),
                        random.ints(50_000, 1, 53)
                                .mapToDouble(
                                        bits -> Math.scalb((double) random.nextLong(1L << bits), -random.nextInt(60))),
                        IntStream.range(0, 20_003)
                                .mapToDouble(
                                        i -> Double.parseDouble(random.nextInt(1, 12) + "e" + random.nextInt(-11, 9)))
                                .map(round -> round + random.nextInt(-9, 10) * Math.ulp(round)))
                .flatMapToDouble(some -> some)
                .toArray();
        byte[] bytes = new byte[48 * values.length];

        int end = ShortestDecimal.writeAll(values, 0, values.length, (byte) ',', bytes, 0);

        assertThat(new String(bytes, 0, end, US_ASCII).split(",", -1))
                .startsWith(Arrays.stream(values)
                        .mapToObj(ShortestDecimalTest::write)
                        .toArray(String[]::new))
                .hasSize(values.length + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0",
                "-0.0",
                "1.0",
                "0.02",
                "-12.5",
                "100.0",
                "0.0001",
                "1e-5",
                "1.5e-7",
                "1000000000000000.0",
                "1e16",
                "5e-324",
                "1.7976931348623157e308"
            })
    void laysOutAsPythonDoes(String text) {
        assertThat(write(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void writesIntegers() {
        byte[] bytes = new byte[48];
        SplittableRandom random = new SplittableRandom(2);
        LongStream.concat(
                        LongStream.iterate(1, power -> power * 10)
                                .limit(19)
                                .flatMap(power -> LongStream.of(power - 1, power, -power)),
                        random.longs(100_000).map(value -> value >> random.nextInt(64)))
                .forEach(value -> {
                    assertThat(new String(bytes, 0, Digits.writeSigned(value, bytes, 0), US_ASCII))
                            .isEqualTo(Long.toString(value));
                    assertThat(new String(bytes, 0, Digits.writeUnsigned(value, bytes, 0), US_ASCII))
                            .isEqualTo(Long.toUnsignedString(value));
                });
    }
}
