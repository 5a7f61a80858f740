package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that real programs wrote, all from the same numbers. */
class SampleFilesTest {
    /** What the programs were given: see {@code samples/README.md}. */
    private static final double[] VALUES =
            IntStream.range(0, 24).mapToDouble(i -> (i * 37 % 64 + 1) / 128.0).toArray();

    static Stream<String> values() throws IOException {
        return Uploads.samples("values");
    }

    static Stream<String> matrices() throws IOException {
        return Uploads.samples("matrices");
    }

    static Stream<String> bits() throws IOException {
        return Uploads.samples("bits");
    }

    static Stream<String> cutShort() throws IOException {
        return Uploads.samples("cut-short");
    }

    @ParameterizedTest
    @MethodSource
    void values(String name) throws IOException {
        assertThat(Uploads.read(Uploads.sample(name), null).values().toArray()).containsExactly(VALUES, within(6e-7));
    }

    /** Each has the values in three rows of eight. */
    @ParameterizedTest
    @MethodSource
    void matrices(String name) throws IOException {
        assertThat(Uploads.read(Uploads.sample(name), "column=*").values().toArray())
                .containsExactly(VALUES, within(6e-7));
        assertThat(Uploads.read(Uploads.sample(name), "column=7").values().toArray())
                .containsExactly(new double[] {VALUES[6], VALUES[14], VALUES[22]}, within(6e-7));
    }

    @ParameterizedTest
    @MethodSource
    void bits(String name) throws IOException {
        assertThat(Uploads.bytes(Uploads.sample(name), null)).isEqualTo(Uploads.sample("bits/raw.bin"));
    }

    @ParameterizedTest
    @MethodSource
    void cutShort(String name) {
        assertThatThrownBy(() -> Uploads.read(Uploads.sample(name), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void aDumpThatLostALineIsRefused() throws IOException {
        String dump = new String(Uploads.sample("bits/xxd.txt"), UTF_8).replaceFirst("00000170:.*\n", "");
        assertThatThrownBy(() -> Uploads.bytes(dump.getBytes(UTF_8), null)).hasMessageContaining("missing");
    }

    @Test
    void hexNumbersGetTheirLeadingZerosBack() throws IOException {
        assertThat(HexFormat.of()
                        .formatHex(Uploads.bytes(
                                "0xdeadbeef, 0xabc,\n0xcafef00d 0xbaadf00d 0xdefaced1".getBytes(UTF_8), null)))
                .isEqualTo("deadbeef00000abccafef00dbaadf00ddefaced1");
    }

    @ParameterizedTest
    @CsvSource({"u8,2 1 0 0 0 0 128 63", "u16,258 0 0 16256", "u32,258 1065353216", "u64,4575657221408424194"})
    void binaryValuesAreLittleEndian(String encoding, String expected) throws IOException {
        Dataset dataset = Uploads.read(HexFormat.of().parseHex("020100000000803f"), "encoding=" + encoding);
        assertThat(LongStream.range(0, dataset.values().size())
                        .map(dataset::integer)
                        .mapToObj(Long::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
