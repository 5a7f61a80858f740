package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What must hold of every generator in the registry. */
@ParameterizedClass
@MethodSource("dev.wellspring.support.Core#generators")
record GeneratorPropertiesTest(String generator) {
    /** An 18-digit midsquare dies at once from a small seed. */
    private String seed() {
        return generator.equals("midsquare(digits=18)") ? "314159265358979323" : "1234";
    }

    private Address at(Object offset) {
        return Core.address(generator, seed(), "offset", offset.toString());
    }

    private Reply get(String route, String more) {
        return RunningService.shared()
                .client()
                .get("/v1/" + route + "?seed=" + seed() + "&generator=" + Client.encode(generator) + more);
    }

    @Test
    void aJumpEqualsDiscarding() {
        long[] all = Core.outputs(at(0), 50_000);
        int words = at(0).algorithm().output().words();
        IntStream.concat(
                        IntStream.of(1, 2, 3, 4, 5, 31, 311, 312, 623, 624, 625, 19_937, 19_938),
                        new SplittableRandom(1).ints(6, 0, 49_000))
                .forEach(k -> assertThat(Core.outputs(at(k), 700))
                        .as("offset %d", k)
                        .isEqualTo(Arrays.copyOfRange(all, k * words, (k + 700) * words)));
    }

    /** A far state is taken as a seed where it can be one. Otherwise the second jump is checked against stepping. */
    @Test
    void jumpsCompose() {
        Algorithm algorithm = at(0).algorithm();
        Random random = new Random(2);
        int bits = algorithm.reach() == Algorithm.Reach.JUMPS ? 140 : 4;
        BigInteger first = new BigInteger(bits, random);
        BigInteger second = new BigInteger(bits, random);
        long[] direct = Core.outputs(at(first.add(second)), 20);
        if (!List.of("philox4x64", "aes128-ctr", "java-random", "drand48").contains(at(0).id())) {
            String state = Numerals.join(algorithm.state(at(0).seed(), first), ",");
            assertThat(Core.outputs(Core.address(generator, state, "offset", second.toString()), 20))
                    .isEqualTo(direct);
        }
        int back = first.add(second).min(BigInteger.valueOf(1000)).intValue();
        long[] stepped = Core.outputs(at(first.add(second).subtract(BigInteger.valueOf(back))), back + 20);
        assertThat(Arrays.copyOfRange(stepped, stepped.length - direct.length, stepped.length))
                .isEqualTo(direct);
    }

    @Test
    void blockSizesChangeNothing() {
        double[] whole = Core.uniforms(at(0), 5000);
        Source source = at(0).openFor(17);
        SplittableRandom sizes = new SplittableRandom(3);
        for (int done = 0; done < 4000; done++) {
            double[] part = new double[sizes.nextInt(100)];
            source.fill(part, part.length);
            assertThat(part).isEqualTo(Arrays.copyOfRange(whole, done, done + part.length));
            done += part.length;
            assertThat(source.nextUniform()).isEqualTo(whole[done]);
            assertThat(source.consumed()).isEqualTo(done + 1);
        }
        assertThat(Arrays.stream(whole)).allMatch(u -> u >= 0 && u < 1);
    }

    @Test
    void aRequestSplitAnywhereEqualsTheWhole() {
        double[] whole = get("uniforms", "&count=2100").values();
        for (int split : new int[] {0, 1, 3, 1024, 1025, 2099}) {
            Reply first = get("uniforms", "&count=" + split);
            Reply rest = get("uniforms", "&count=" + (2100 - split) + "&offset=" + first.field("nextOffset"));
            assertThat(DoubleStream.concat(Arrays.stream(first.values()), Arrays.stream(rest.values()))
                            .toArray())
                    .isEqualTo(whole);
        }
    }

    @Test
    void formatsAgree() {
        double[] values = Core.uniforms(at(0), 20_000);
        assertThat(get("uniforms", "&count=20000").values()).isEqualTo(values);
        assertThat(get("uniforms", "&count=20000&format=text")
                        .text()
                        .lines()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(values);
        assertThat(get("uniforms", "&count=20000&format=csv")
                        .text()
                        .lines()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(values);
        ByteBuffer expected = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        expected.asDoubleBuffer().put(values);
        assertThat(get("uniforms", "&count=20000&format=binary").bytes()).isEqualTo(expected.array());
        byte[] npy = get("uniforms", "&count=20000&format=npy").bytes();
        assertThat(new String(npy, 10, 118, US_ASCII))
                .startsWith("{'descr': '<f8', 'fortran_order': False, 'shape': (20000,), }")
                .endsWith("\n");
        assertThat(Arrays.copyOfRange(npy, 128, npy.length)).isEqualTo(expected.array());
    }

    @Test
    void bytesAreTheOutputsOrTheirUniforms() {
        List<String> raw = get("raw", "&count=300")
                .ok()
                .get("values")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
        assertThat(get("raw", "&count=300&format=text").text().lines()).isEqualTo(raw);
        double[] uniforms = Core.uniforms(at(0), 300);
        boolean wide = at(0).algorithm().output().range().equals(ONE.shiftLeft(64));
        ByteBuffer bytes = ByteBuffer.wrap(get("bytes", "&count=2400").bytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 300; i++) {
            assertThat(wide ? Long.toUnsignedString(bytes.getLong()) : Integer.toUnsignedString(bytes.getInt()))
                    .isEqualTo(wide ? raw.get(i) : Long.toString((long) Math.floor(uniforms[i] * 0x1p32)));
        }
    }

    @Test
    void aFreshSeedIsEchoedAndReplays() {
        Client client = RunningService.shared().client();
        Reply fresh = client.get("/v1/uniforms?generator=" + Client.encode(generator));
        assertThat(fresh.header("Cache-Control")).isEqualTo("no-store");
        assertThat(client.get(fresh.field("replay")).text()).isEqualTo(fresh.text());
    }
}
