package dev.wellspring.server.platform.encode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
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
        int end = ShortestDecimal.writeAll(new double[] {value}, 0, 1, new long[1], (byte) ',', bytes, 0);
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
