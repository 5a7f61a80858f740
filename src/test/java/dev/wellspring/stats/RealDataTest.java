package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Two samples, counts and bit widths, against SciPy and against the same data in another form. */
class RealDataTest {

    private static final String TWO = "/v1/tests/two-sample-kolmogorov-smirnov";
    private static final double[] U = Core.uniforms(Core.address("philox4x64", "7"), 8000);

    private final Client client = RunningService.shared().client();

    private static String lines(DoubleFunction<Object> line) {
        return Arrays.stream(U).mapToObj(line).map(String::valueOf).collect(Collectors.joining("\n"));
    }

    /** scipy.stats.ks_2samp([.61,.29,.06,.59,1.73], [2.2,1.66,1.38,.2], method='exact') */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "?|{'x':[0.61,0.29,0.06,0.59,1.73],'y':[2.2,1.66,1.38,0.2]}",
                "?column=old&against=new|old,new~0.61,2.2~0.29,1.66~0.06,1.38~0.59,0.2~1.73,",
                "?column=2&against=1|2.2;0.61~1.66;0.29~1.38;0.06~0.2;0.59~;1.73"
            })
    void twoSamplesInAnyForm(String query, String body) {
        JsonNode result = client.post(TWO + query, body.replace('~', '\n')).ok();
        assertThat(result.get("statistic").asDouble()).isCloseTo(0.55, within(1e-12));
        assertThat(result.get("pValue").asDouble()).isCloseTo(0.42857142857142855, within(1e-9));
    }

    @Test
    void aRoundedSampleAgreesWithAnExactOneButNotWithAnotherLaw() {
        double[] rounded =
                Arrays.stream(U, 0, 4000).map(u -> Math.rint(u * 10) / 10).toArray();
        for (double power : new double[] {1, 1.3}) {
            double[] exact =
                    Arrays.stream(U, 4000, 8000).map(u -> Math.pow(u, power)).toArray();
            assertThat(client.post(
                                    TWO + "?alpha=0.001",
                                    "{'x':" + Arrays.toString(rounded) + ",'y':" + Arrays.toString(exact) + "}")
                            .ok()
                            .get("rejected")
                            .asBoolean())
                    .isEqualTo(power > 1);
        }
    }

    /** scipy.stats.chisquare([16,18,16,14,12,12], [16,16,16,16,16,8], ddof=1) */
    @Test
    void countsAgainstAColumnOfExpectedOnes() {
        JsonNode result = client.post(
                        "/v1/tests/chi-square?counts=true&column=seen&against=due&ddof=1",
                        "seen,due\n16,16\n18,16\n16,16\n14,16\n12,16\n12,8")
                .ok();
        assertThat(result.get("statistic").asDouble()).isCloseTo(3.5, within(1e-12));
        assertThat(result.get("pValue").asDouble()).isCloseTo(0.477878344488724, within(1e-9));
    }

    @Test
    void integersGiveTheSameBitsAsTheirBytes() {
        byte[] bytes = new byte[U.length];
        IntStream.range(0, U.length).forEach(i -> bytes[i] = (byte) (int) (256 * U[i]));
        JsonNode expected =
                client.send("POST", "/v1/batteries/nist-sts", bytes).ok().get("results");
        for (String query : List.of("bitsPerValue=8", "distribution=integer(min=0,max=255)")) {
            JsonNode result = client.post("/v1/batteries/nist-sts?" + query, lines(u -> (int) (256 * u)))
                    .ok();
            assertThat(result.at("/input/bitsPerValue").asInt()).isEqualTo(8);
            assertThat(result.get("results")).isEqualTo(expected);
        }
    }

    @Test
    void theSameUploadGetsTheSameReply() {
        String route = "/v1/tests/anderson-darling?distribution=exponential&fit=true";
        String body = lines(u -> Math.rint(-20 * Math.log(u)) / 10);
        assertThat(client.post(route, body).ok())
                .isEqualTo(client.post(route, body).ok());
    }

    /** chisq.test(c(98, 105, 97)) in R */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "  1   2   3\n 98 105  97",
                " 98 1\n105 2\n 97 3",
                "[[1,98],[2,105],[3,97]]",
                "[(1, 98), (2, 105), (3, 97)]",
                "1,98\n2,105\n3,97",
                "(array([1, 2, 3]), array([ 98, 105,  97]))"
            })
    void labelsAreNotCounts(String table) {
        assertThat(client.post("/v1/tests/chi-square?counts=true", table)
                        .ok()
                        .get("pValue")
                        .asDouble())
                .isCloseTo(0.827, within(1e-4));
    }

    @Test
    void rowsInBracketsLoseTheirCounterToo() {
        for (String row : List.of("[%d, %s]", "(%d, %s)")) {
            String body = IntStream.range(0, 100)
                    .mapToObj(i -> row.formatted(i, U[i]))
                    .collect(Collectors.joining(", ", "[", "]"));
            assertThat(client.post("/v1/tests/mean", body).field("n")).isEqualTo("100");
        }
        assertThat(client.post(
                                "/v1/tests/mean",
                                "Time Series:\nStart = 1 \nEnd = 3 \nFrequency = 1 \n[1] 0.1 0.5\n[3] 0.7")
                        .field("n"))
                .isEqualTo("3");
        client.post("/v1/tests/mean", "MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43UOV3HO6DZPI")
                .isProblem(400, "base32");
    }

    @Test
    void whatMayHaveDecidedAResultIsInItsConclusion() {
        assertThat(client.post("/v1/tests/ljung-box", lines(u -> 20 + u) + "\n-9999")
                        .field("conclusion"))
                .contains("-9999");
        assertThat(client.post(
                                "/v1/tests/kolmogorov-smirnov?distribution=uniform(min=0,max=100)",
                                "23\n" + lines(u -> 5 * Math.rint(20 * u)))
                        .field("conclusion"))
                .contains("resolution=5");
        assertThat(client.post("/v1/tests/chi-square?counts=true", "a,30\nb,70\nboth,100")
                        .field("conclusion"))
                .contains("total");
        assertThat(client.post("/v1/tests/chi-square?counts=true", "a,30\nb,70\nTotal,100")
                        .field("n"))
                .isEqualTo("100");
    }

    @Test
    void samplesOnDifferentGridsDiffer() {
        double[] even = Arrays.stream(U).map(u -> 2 * Math.floor(10 * u)).toArray();
        assertThat(client.post(
                                TWO,
                                "{'x':" + Arrays.toString(even) + ",'y':"
                                        + Arrays.toString(Arrays.stream(even)
                                                .map(x -> x + 1)
                                                .toArray()) + "}")
                        .ok()
                        .get("rejected")
                        .asBoolean())
                .isTrue();
    }
}
