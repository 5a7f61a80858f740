package dev.wellspring.stats;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The batteries against the figures that the original programs print. */
class ReferenceFiguresTest {
    private static final Client CLIENT = RunningService.shared().client();

    /** The sum of 1/k! for k from {@code from + 1} to {@code to}, times from!, as a numerator and a denominator. */
    private static BigInteger[] series(int from, int to) {
        if (to - from == 1) {
            return new BigInteger[] {ONE, BigInteger.valueOf(to)};
        }
        BigInteger[] left = series(from, (from + to) / 2);
        BigInteger[] right = series((from + to) / 2, to);
        return new BigInteger[] {left[0].multiply(right[1]).add(right[0]), left[1].multiply(right[1])};
    }

    @Test
    void nistGivesItsOwnPValuesForTheDigitsOfE() {
        BigInteger[] sum = series(0, 70_000);
        BigInteger digits = sum[0].add(sum[1]).shiftLeft(999_998).divide(sum[1]);
        double[] expected = Client.JSON
                .readTree(Core.resource("reference/nist-sts.json"))
                .get("tests")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        byte[] packed = Arrays.copyOfRange(digits.toByteArray(), 1, 125_001);
        byte[] written = digits.toString(2).replaceAll(".{25}", "   $0\n").getBytes(US_ASCII);
        for (Reply reply : List.of(
                CLIENT.send("POST", "/v1/batteries/nist-sts?encoding=bytes", packed),
                CLIENT.send("POST", "/v1/batteries/nist-sts", packed),
                CLIENT.send("POST", "/v1/batteries/nist-sts?encoding=bits", written))) {
            assertThat(reply.ok()
                            .get("results")
                            .valueStream()
                            .mapToDouble(row -> row.get("pValue").asDouble())
                            .toArray())
                    .hasSize(188)
                    .containsExactly(expected, within(1e-6));
            assertThat(reply.ok().get("rejected").asBoolean()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|mt19937", "4|minstd"})
    void smallCrushGivesTestU01sStatisticsFromAsManyWords(int run, String generator) {
        JsonNode expected = Client.JSON
                .readTree(Core.resource("reference/small-crush.json"))
                .get("runs")
                .get(run);
        JsonNode actual = CLIENT.get("/v1/batteries/small-crush?seed=12345&generator=" + generator)
                .ok();
        assertThat(actual.get("n").asLong())
                .isEqualTo(expected.get("callsPerTest")
                        .valueStream()
                        .mapToLong(JsonNode::asLong)
                        .sum());
        for (int i = 0; i < 15; i++) {
            JsonNode row = expected.get("statistics").get(i);
            assertThat(actual.at("/results/" + i + "/test").asString())
                    .isEqualTo(row.get("name").asString());
            // TestU01 reads minstd's doubles, where the byte stream has only their top 32 bits.
            assertThat(actual.at("/results/" + i + "/pValue").asDouble())
                    .isCloseTo(row.get("pValue").asDouble(), within(run == 0 ? 1e-6 : 3e-3));
        }
    }

    static Stream<String> recommended() {
        return Generators.DETERMINISTIC.stream()
                .filter(type -> type.status() == GeneratorType.Status.RECOMMENDED)
                .flatMap(type -> Stream.of(1, 2, 64).map(ways -> "generator=" + type.id() + "&interleave=" + ways));
    }

    @ParameterizedTest
    @MethodSource("recommended")
    @Tag("long")
    void recommendedGeneratorsPassSmallCrush(String query) {
        assertThat(CLIENT.get("/v1/batteries/small-crush?seed=12345&" + query)
                        .ok()
                        .get("rejected")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void interleavingFindsSubstreamsThatLieAPowerOfTwoApart() {
        String url = "/v1/tests/serial?generator=drand48&seed=1&interleave=2";
        assertThat(CLIENT.get(url + "&spacing=2^46").ok().get("rejected").asBoolean())
                .isTrue();
        assertThat(CLIENT.get(url).ok().get("rejected").asBoolean()).isFalse();
    }

    @Test
    void nistTakesOnlyTheBitsThatAnOutputHas() {
        assertThat(CLIENT.get("/v1/batteries/nist-sts?seed=1&generator=glibc-random")
                        .ok()
                        .at("/results/0/verdict")
                        .asString())
                .isEqualTo("passed");
        assertThat(CLIENT.send(
                                "POST",
                                "/v1/batteries/nist-sts",
                                CLIENT.get("/v1/bytes?seed=1&count=125000&generator=glibc-random")
                                        .bytes())
                        .ok()
                        .at("/results/0/verdict")
                        .asString())
                .isEqualTo("failed");
        for (String generator : List.of("mt19937", "philox4x64")) {
            assertThat(CLIENT.send(
                                    "POST",
                                    "/v1/batteries/nist-sts",
                                    CLIENT.get("/v1/bytes?seed=1&count=125000&generator=" + generator)
                                            .bytes())
                            .ok()
                            .get("results")
                            .toString())
                    .isEqualTo(CLIENT.get("/v1/batteries/nist-sts?seed=1&generator=" + generator)
                            .ok()
                            .get("results")
                            .toString());
        }
    }

    @Test
    void testsThatDoNotApplyKeepTheirRows() {
        JsonNode rows =
                CLIENT.get("/v1/batteries/nist-sts?seed=1&count=2000").ok().get("results");
        assertThat(rows.size()).isEqualTo(188);
        assertThat(rows.valueStream()
                        .filter(row -> row.get("verdict").asString().equals("skipped")))
                .hasSize(181)
                .noneMatch(row -> row.has("pValue"));
        assertThat(CLIENT.get("/v1/batteries/basic?seed=1&count=30")
                        .ok()
                        .get("results")
                        .findValuesAsString("verdict"))
                .hasSize(15)
                .contains("passed", "skipped");
        CLIENT.send("POST", "/v1/batteries/small-crush?encoding=bytes", new byte[4000])
                .isProblem(400, "4000 bytes", "never reused");
    }

    @Test
    void resultsArriveAsEvents() {
        Reply reply = CLIENT.with("Accept", "text/event-stream").get("/v1/batteries/basic?seed=1");
        assertThat(reply.header("Content-Type")).startsWith("text/event-stream");
        assertThat(reply.text().lines().filter("event: result"::equals)).hasSize(15);
        assertThat(reply.text())
                .endsWith("event: done\ndata: "
                        + CLIENT.get("/v1/batteries/basic?seed=1").text() + "\n\n");
        CLIENT.with("Accept", "text/event-stream")
                .get("/v1/batteries/basic?count=1")
                .isProblem(400, "count");
    }

    @Test
    void holmsAdjustmentStepsDown() {
        Verdict verdict = Verdict.of(
                List.of(
                        Outcome.oneSided("a", 0, 0.04),
                        Outcome.twoSided("too good", 0, 0.995),
                        Outcome.skipped("c", "short"),
                        Outcome.oneSided("d", 0, 0.03),
                        Outcome.oneSided("exact fit", 0, 1)),
                0.05);
        assertThat(verdict.results().stream()
                        .filter(line -> line.pValue() != null)
                        .mapToDouble(Verdict.Line::adjustedPValue)
                        .toArray())
                .containsExactly(new double[] {0.09, 0.04, 0.09, 1}, within(1e-12));
        assertThat(verdict.results())
                .extracting(Verdict.Line::verdict)
                .containsExactly("passed", "failed", "skipped", "passed", "passed");
    }
}
