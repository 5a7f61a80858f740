package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Histograms, critical values, worked steps, and the textbook forms of generators and laws. */
class ExercisesTest {
    private static final Client CLIENT = RunningService.shared().client();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal|method=box-muller|philox4x64|4200001|2|-3|3",
                "poisson|mean=3|mt19937|5000|1|0|6",
                "gamma|shape=2|minstd|5000|7|0.1|0.7"
            })
    void aHistogramCountsTheValuesThatWouldBeSent(
            String law, String parameter, String generator, int count, int every, double min, double max) {
        String address = "&seed=1&generator=" + generator;
        JsonNode histogram = CLIENT.get("/v1/histograms?distribution=%s(%s)&count=%d&every=%d&bins=6&min=%s&max=%s"
                                .formatted(law, parameter, count, every, min, max)
                        + address)
                .ok();
        DoubleBuffer values = ByteBuffer.wrap(CLIENT.get("/v1/variates/%s?%s&count=%d&format=binary&dtype=float64"
                                        .formatted(law, parameter, count * every)
                                + address)
                        .bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[] kept = IntStream.range(0, count)
                .mapToDouble(i -> values.get(every * i + every - 1))
                .toArray();
        for (int bin = 0; bin < 6; bin++) {
            double from = histogram.at("/edges/" + bin).asDouble();
            double to = bin == 5
                    ? Math.nextUp(max)
                    : histogram.at("/edges/" + (bin + 1)).asDouble();
            long inside = Arrays.stream(kept).filter(x -> x >= from && x < to).count();
            double expected = histogram.at("/expected/" + bin).asDouble();
            assertThat(histogram.at("/counts/" + bin).asLong()).isEqualTo(inside);
            assertThat((double) inside).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        }
        assertThat(histogram.get("above").asLong())
                .isEqualTo(Arrays.stream(kept).filter(x -> x > max).count());
        assertThat(CLIENT.get(histogram.get("replay").asString()).ok()).isEqualTo(histogram);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "histograms?min=1&max=1|max", "histograms?distribution=transform(expression=u)|min",
                        "histograms?count=1e10&every=2|count",
                "critical-values?test=chi-square&n=1.5|whole", "critical-values?test=chi-square&n=0|n",
                        "steps?generator=philox4x64|by hand",
                "uniforms?generator=clcg(a=3:5,c=1,m=7:11)|increment",
                        "variates/transform?expression=u&interval=closed|closed"
            })
    void whatCannotBeDoneIsRefused(String request, String word) {
        CLIENT.get("/v1/" + request).isProblem(400, word);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mt19937|4294967295",
                "java-random|9007199254740991",
                "mrg32k3a|4294967087",
                "lecuyer88|2147483562",
                "wichmann-hill|27817185604308"
            })
    void theClosedIntervalDividesByTheGreatestOutput(String generator, double greatest) {
        double[] outputs = CLIENT.get("/v1/raw?seed=5&generator=" + generator)
                .ok()
                .get("values")
                .valueStream()
                .mapToDouble(text -> Double.parseDouble(text.asString()))
                .toArray();
        assertThat(CLIENT.get("/v1/uniforms?seed=5&interval=closed&generator=" + generator)
                        .values())
                .containsExactly(Arrays.stream(outputs).map(x -> x / greatest).toArray());
    }

    @Test
    void aDecimalOnAnEdgeIsInTheBinAboveIt() {
        assertThat(CLIENT.get("/v1/histograms?generator=lcg(a=21,c=1,m=100)&seed=0&count=100")
                        .ok()
                        .get("counts")
                        .valueStream()
                        .map(JsonNode::asInt))
                .containsOnly(10);
    }

    @Test
    void aCombinationWithIncrementsFollowsItsRecurrencesAndJumps() {
        String generator = "&generator=clcg(a=5:7,c=3:0,m=16:11)&seed=0,1";
        List<String> expected = new ArrayList<>();
        for (int x = 0, y = 1; expected.size() < 200; ) {
            x = (5 * x + 3) % 16;
            y = 7 * y % 11;
            expected.add(Integer.toString(Math.floorMod(x - y, 15)));
        }
        assertThat(CLIENT.get("/v1/raw?count=77&offset=123" + generator)
                        .ok()
                        .get("values")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyElementsOf(expected.subList(123, 200));
        assertThat(CLIENT.get("/v1/analysis?" + generator).field("period")).isEqualTo("80");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "midsquare",
                "minstd",
                "drand48",
                "lcg(a=3,c=1,m=2^100)",
                "fibonacci(m=10007)",
                "mrg(a=3:0:5,m=10007)"
            })
    void theWorkingEndsInWhatIsServed(String generator) {
        String address = "?seed=1234&count=30&generator=" + generator;
        JsonNode steps = CLIENT.get("/v1/steps" + address).ok().get("steps");
        assertThat(steps.valueStream().map(step -> step.at("/state/0")))
                .containsExactlyElementsOf(CLIENT.get("/v1/raw" + address).ok().get("values"));
        assertThat(steps.valueStream()
                        .mapToDouble(step -> step.get("uniform").asDouble())
                        .toArray())
                .containsExactly(CLIENT.get("/v1/uniforms" + address).values());
    }
}
