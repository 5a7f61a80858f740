package dev.wellspring.quality;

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
}
