package dev.wellspring.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The library against the running service. */
class WellspringTest {
    private static final Client CLIENT = RunningService.shared().client();

    static Stream<String> samplers() {
        return Core.samplers();
    }

    static Stream<String> generators() {
        return Core.generators();
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void aReplayLinkGivesTheSameValuesAndOffset(String text) {
        Spec spec = Spec.parse("spec", text);
        Family<?> family = Distributions.ALL.get(spec.name());
        String url = Client.url(Urls.path(family), spec.arguments())
                + "&generator=mrg32k3a&seed=5&substream=service&replication=3&offset=7&count=";
        JsonNode reply = CLIENT.get(url + 1301).ok();
        Wellspring address = Wellspring.at(CLIENT.base() + reply.get("replay").asString());
        BigInteger early = new BigInteger(CLIENT.get(url + 3).field("nextOffset"));
        BigInteger late = new BigInteger(reply.get("nextOffset").asString());
        if (family.group() == Family.Group.VECTOR) {
            VectorStream vectors = address.vector();
            reply.get("values")
                    .forEach(vector -> assertThat(vectors.get())
                            .isEqualTo(vector.valueStream()
                                    .mapToDouble(JsonNode::asDouble)
                                    .toArray()));
            assertThat(vectors.offset()).isEqualTo(late);
            return;
        }
        VariateStream values = address.variate(text);
        double[] first = DoubleStream.generate(values).limit(3).toArray();
        assertThat(values.offset()).isEqualTo(early);
        double[] rest = new double[1298];
        values.fill(rest);
        assertThat(DoubleStream.concat(Arrays.stream(first), Arrays.stream(rest))
                        .toArray())
                .isEqualTo(reply.get("values")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray());
        assertThat(values.offset()).isEqualTo(late);
        assertThat(address.variate().getAsDouble()).isEqualTo(first[0]);
    }

    @ParameterizedTest
    @MethodSource("generators")
    void nextDoubleIsTheServicesUniform(String generator) {
        for (boolean antithetic : new boolean[] {false, true}) {
            Wellspring address = Wellspring.of(generator, 1234).offset(2).antithetic(antithetic);
            UniformStream random = address.random();
            assertThat(DoubleStream.generate(random::nextDouble).limit(700).toArray())
                    .isEqualTo(CLIENT.get("/v1/uniforms?count=700&" + address.query())
                            .values());
            assertThat(random.offset()).isEqualTo(702);
        }
    }

    @Test
    void nextLongIsTheJdksOnItsOwnGenerator() {
        assertThat(Wellspring.of("splitmix64", 9).random().longs(500).toArray())
                .isEqualTo(LongStream.generate(new SplittableRandom(9)::nextLong)
                        .limit(500)
                        .toArray());
    }

    @Test
    void movingStartsAtTheStartOfTheNewPlace() {
        assertThat(Wellspring.seeded(1).replication(2).offset(9).substream("a b"))
                .isEqualTo(Wellspring.at("seed=1&substream=a+b&replication=2&count=5"))
                .hasToString("generator=philox4x64&seed=1&substream=a%20b&replication=2");
        Wellspring link = Wellspring.at("v1/variates/normal?mean=100&seed=1");
        assertThat(link).isEqualTo(Wellspring.at(link.toString())).isNotEqualTo(Wellspring.seeded(1));
        Wellspring fresh = Wellspring.at("");
        assertThat(fresh.random().nextDouble())
                .isEqualTo(Wellspring.at(fresh.toString()).random().nextDouble());
    }

    @Test
    void aChildIsTheJoinedName() {
        assertThat(Wellspring.seeded(1).replication(2).child("ward").child("arrivals"))
                .isEqualTo(Wellspring.at("seed=1&substream=ward:arrivals&replication=2"));
        assertThat(Wellspring.seeded(1).substream("2^3").child("b"))
                .isEqualTo(Wellspring.seeded(1).substream("8:b"));
    }

    @Test
    void everyValueBeforeAFailureIsGiven() {
        VariateStream values = Wellspring.at("seed=1&spacing=100&substream=1").variate("exponential(method=inversion)");
        assertThat(DoubleStream.generate(values).limit(100).toArray())
                .isEqualTo(
                        CLIENT.get("/v1/variates/exponential?method=inversion&seed=1&spacing=100&substream=1&count=100")
                                .values());
        assertThatThrownBy(values::getAsDouble)
                .isInstanceOf(WellspringException.class)
                .hasMessageContaining("the stream has reached the end of its substream");
        assertThatThrownBy(values::getAsDouble).isInstanceOf(WellspringException.class);
        assertThat(values.offset()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sed=42 | normal | 'seed'",
                "/v1/variates/gamma?shape=2&sed=1 | normal | 'seed'",
                "/v1/tests/mean?sed=1 | normal | seed: is required",
                "/v1/compat/r/runif?seed=1 | normal | no address",
                "generator=minstd&seed=1&substream=named | normal | substream",
                "seed=1 | gama | 'gamma'",
                "seed=1 | sphere(dimension=3) | vector()",
                "seed=1&antithetic=true | normal(method=ziggurat) | antithetic"
            })
    void refusalsNameTheirCause(String address, String spec, String words) {
        assertThatThrownBy(() -> Wellspring.at(address).variate(spec))
                .isInstanceOf(WellspringException.class)
                .hasMessageContaining(words);
    }
}
